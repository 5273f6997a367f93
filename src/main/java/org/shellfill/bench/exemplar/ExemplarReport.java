package org.shellfill.bench.exemplar;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Ranking;
import org.shellfill.bench.Suite;
import org.shellfill.harness.data.Table;
import org.shellfill.report.ArtifactWriter;

/** The suite's tables and verdict, under a heading that says what was filled and where. */
record ExemplarReport(List<Row> rows, String heading) {

  record Row(Scene scene, Method method, String backend, Outcome outcome) {

    double ifTimed(ToDoubleFunction<Timed> value) {
      return outcome instanceof Timed time ? value.applyAsDouble(time) : Double.NaN;
    }

    String note() {
      return outcome instanceof Untimed untimed ? untimed.reason() : "";
    }
  }

  Suite.Report report() {
    Table winners = winners();
    boolean failed =
        rows.stream().anyMatch(r -> r.outcome() instanceof Untimed u && u.cause() == Cause.WRONG);
    return new Suite.Report(
        List.of(timings(), winners), List.of(), verdict(winners, failed), failed);
  }

  private Table timings() {
    return Table.from(rows)
        .named("timings")
        .text("image", row -> row.scene().label())
        .text("method", row -> row.method().label())
        .text("backend", Row::backend)
        .text("status", row -> row.outcome().status())
        .real("seconds", row -> row.ifTimed(Timed::seconds))
        .real("seconds_error", row -> row.ifTimed(Timed::error))
        .real("ratio", row -> row.ifTimed(ranking(row)::ratio))
        .text("note", Row::note)
        .build();
  }

  private Table winners() {
    return Table.from(rows)
        .named("winners")
        .titled("Time to fill the hole")
        .displayed()
        .groupedBy(2)
        .text("image", row -> row.scene().label())
        .text("method", row -> row.method().label())
        .text("backend", Row::backend)
        .text("time", row -> ranking(row).describe(row.outcome()))
        .text("winner", row -> ranking(row).verdict())
        .build();
  }

  private Ranking ranking(Row contender) {
    return new Ranking(
        rows.stream()
            .filter(
                row -> row.scene().equals(contender.scene()) && row.method() == contender.method())
            .collect(toMap(Row::backend, Row::outcome)));
  }

  private String verdict(Table winners, boolean failed) {
    List<String> lines = new ArrayList<>(List.of(heading));
    lines.add("Mean ± 99.9% confidence interval of single fills, each in a new JVM.\n");
    lines.add(ArtifactWriter.plainText(winners));
    if (!failed) {
      lines.add("Every timed fill gave the same pixels as an untimed one on the CPU.");
    }
    if (rows.stream().anyMatch(row -> row.outcome() instanceof Timed time && time.noisy())) {
      lines.add(
          "Some intervals exceed half their time: use a quieter machine or a greater --effort.");
    }
    for (Row row : rows) {
      if (row.outcome() instanceof Untimed untimed) {
        String what = untimed.cause() == Cause.WRONG ? "gave a WRONG answer" : "was skipped";
        lines.add(
            "%s: %s on %s %s: %s"
                .formatted(
                    row.scene().label(), row.method().label(), row.backend(), what, row.note()));
      }
    }
    return String.join("\n", lines) + "\n";
  }
}
