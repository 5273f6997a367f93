package org.shellfill.bench.exemplar;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Request;
import org.shellfill.bench.Stopwatch;
import org.shellfill.bench.Stopwatch.Case;
import org.shellfill.bench.Suite;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.data.Table;

/** The time that the Sobolev method takes for one hole, with the whole image as training set. */
public final class ExemplarSuite implements Suite {

  private static final int MIN_SIZE = 96;
  private static final int MAX_SIZE = 4096;

  private record Row(int size, Outcome outcome) {

    double ifTimed(ToDoubleFunction<Timed> figure) {
      return outcome instanceof Timed timed ? figure.applyAsDouble(timed) : Double.NaN;
    }

    String note() {
      return outcome instanceof Untimed untimed ? untimed.reason() : "";
    }

    String line() {
      String result =
          outcome instanceof Timed timed
              ? String.format(Locale.ROOT, "%.2f ± %.2f s", timed.seconds(), timed.error())
              : outcome.status() + ": " + note();
      return "a %sx%<s hole in %sx%<s pixels: %s%n".formatted(Weave.HOLE_SIDE, size, result);
    }
  }

  private final List<Integer> sizes;

  public ExemplarSuite(Request request) {
    if (!request.contenders().isEmpty()
        || !request.angles().isEmpty()
        || !request.accuracies().isEmpty()
        || request.device().isPresent()) {
      throw new BadInputException("the exemplar suite takes only --sizes, --effort and --out");
    }
    sizes = request.orDefault(request.sizes(), List.of(128), List.of(512));
    for (int size : sizes) {
      if (size < MIN_SIZE || size > MAX_SIZE) {
        throw new BadInputException(
            "an image's side must be from %s to %s, not %s".formatted(MIN_SIZE, MAX_SIZE, size));
      }
    }
  }

  @Override
  public Report run(Stopwatch stopwatch) {
    Map<Case, Outcome> times = stopwatch.time(sizes.stream().map(ExemplarSuite::caseOf).toList());
    List<Row> rows =
        sizes.stream()
            .map(size -> new Row(size, Objects.requireNonNull(times.get(caseOf(size)))))
            .toList();
    Table timings =
        Table.from(rows)
            .named("timings")
            .integer("size", Row::size)
            .text("status", row -> row.outcome().status())
            .real("seconds", row -> row.ifTimed(Timed::seconds))
            .real("seconds_error", row -> row.ifTimed(Timed::error))
            .text("note", Row::note)
            .build();
    return new Report(
        List.of(timings),
        List.of(),
        rows.stream().map(Row::line).collect(Collectors.joining()),
        rows.stream().anyMatch(row -> row.outcome() instanceof Untimed));
  }

  private static Case caseOf(int size) {
    return Case.of(ExemplarBenchmark.class, "fill", Map.of("size", Integer.toString(size)));
  }
}
