package org.shellfill.bench.strip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Suite;
import org.shellfill.bench.strip.StripSuite.Task;
import org.shellfill.harness.data.Table;
import org.shellfill.report.ArtifactWriter;

/**
 * The suite's tables and verdict.
 *
 * @param peak the time of a call of {@link PeakBenchmark}, while every core makes them
 */
record StripReport(List<Row> rows, Outcome peak, String deviceNote) {

  /** The processor's peak says nothing about a row that is not {@code onProcessor}. */
  record Row(Task task, Outcome outcome, boolean onProcessor) {

    double nanosAPixel(ToDoubleFunction<Timed> seconds) {
      return outcome instanceof Timed timed
          ? seconds.applyAsDouble(timed) * 1e9 / task.size() / task.size()
          : Double.NaN;
    }

    String note() {
      return outcome instanceof Untimed untimed ? untimed.reason() : "";
    }
  }

  Suite.Report report() {
    Table timings =
        table("timings")
            .text("status", row -> row.outcome().status())
            .real("ns_per_pixel", row -> row.nanosAPixel(Timed::seconds))
            .real("ns_per_pixel_error", row -> row.nanosAPixel(Timed::error))
            .real("peak_operations_per_ns", row -> peakRate())
            .real("share_of_peak", this::share)
            .text("note", Row::note)
            .build();
    Table summary =
        table("summary")
            .titled("Wall time a pixel, with its 99.9% confidence interval")
            .displayed()
            .text("ns", StripReport::describeTime)
            .text("peak", row -> Double.isNaN(share(row)) ? "" : format("%.2f%%", 100 * share(row)))
            .build();
    boolean failed =
        Stream.concat(Stream.of(peak), rows.stream().map(Row::outcome))
            .anyMatch(outcome -> outcome instanceof Untimed u && u.cause() == Cause.WRONG);
    return new Suite.Report(List.of(timings, summary), List.of(), verdict(summary), failed);
  }

  private Table.Builder<Row> table(String name) {
    return Table.from(rows)
        .named(name)
        .text("problem", row -> row.task().workload().label())
        .text("backend", row -> row.task().backend().label())
        .integer("size", row -> row.task().size())
        .integer("operations", row -> row.task().workload().operations());
  }

  /** Multiply-adds a nanosecond, of all cores together. */
  private double peakRate() {
    double count = (double) PeakBenchmark.COUNT * Runtime.getRuntime().availableProcessors();
    return peak instanceof Timed timed ? count / timed.seconds() / 1e9 : Double.NaN;
  }

  private double share(Row row) {
    double rate = row.task().workload().operations() / row.nanosAPixel(Timed::seconds);
    return row.onProcessor() ? rate / peakRate() : Double.NaN;
  }

  private static String describeTime(Row row) {
    return row.outcome() instanceof Timed
        ? format("%.2f", row.nanosAPixel(Timed::seconds))
            + format(" ± %.2f", row.nanosAPixel(Timed::error))
        : row.outcome().status();
  }

  private String verdict(Table summary) {
    List<String> lines = new ArrayList<>(List.of(ArtifactWriter.plainText(summary)));
    lines.add(
        peak instanceof Untimed untimed
            ? "The peak was not measured: " + untimed.reason()
            : format("The processor's peak is %.1f billion multiply-adds a second.", peakRate()));
    Stream.concat(Stream.of(deviceNote), rows.stream().map(Row::note))
        .filter(note -> !note.isEmpty())
        .distinct()
        .forEach(lines::add);
    if (rows.stream().anyMatch(row -> row.outcome() instanceof Timed time && time.noisy())) {
      lines.add(
          "Some intervals exceed half their time: use a quieter machine or a greater --effort.");
    }
    return String.join("\n", lines) + "\n";
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
