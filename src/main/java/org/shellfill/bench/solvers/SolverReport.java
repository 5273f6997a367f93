package org.shellfill.bench.solvers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Ranking;
import org.shellfill.bench.Suite;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.report.ArtifactWriter;

/**
 * The suite's tables, chart and verdict.
 *
 * @param deviceNote a sentence on the OpenCL device; empty if none was used
 */
record SolverReport(List<Row> rows, String deviceNote) {

  private static final int MOST_COLUMNS = 3;

  Suite.Report report() {
    Table timings = timings();
    Table winners = winners();
    List<Plot> panels = panels(timings);
    Figure chart =
        Figure.named("work-precision")
            .titled("Time to solve one shell, with 99.9% confidence intervals")
            .columns(Math.max(1, Math.min(MOST_COLUMNS, distinct(r -> r.task().size()).size())))
            .with(panels);
    boolean failed =
        rows.stream().anyMatch(r -> r.outcome() instanceof Untimed u && u.cause() == Cause.WRONG);
    return new Suite.Report(
        List.of(timings, winners),
        panels.isEmpty() ? List.of() : List.of(chart),
        verdict(winners),
        failed);
  }

  private Table timings() {
    return Table.from(rows)
        .named("timings")
        .text("measure", row -> row.task().measure())
        .text("solver", row -> row.solver().label())
        .real("angle_deg", row -> row.task().angle())
        .integer("size", row -> row.task().size())
        .optionalReal("accuracy", row -> row.task().accuracy())
        .text("status", row -> row.outcome().status())
        .real("seconds", ifTimed(Timed::seconds))
        .real("seconds_error", ifTimed(Timed::error))
        .real("ratio", row -> ifTimed(ranking(row.task())::ratio).applyAsDouble(row))
        .column(
            "sweeps", row -> row.answer().map(a -> Cell.integer(a.sweeps())).orElse(Cell.empty()))
        .real("error", row -> row.answer().map(Row.Answer::error).orElse(Double.NaN))
        .text("note", row -> row.outcome() instanceof Untimed untimed ? untimed.reason() : "")
        .build();
  }

  private static ToDoubleFunction<Row> ifTimed(ToDoubleFunction<Timed> value) {
    return row -> row.outcome() instanceof Timed time ? value.applyAsDouble(time) : Double.NaN;
  }

  private Table winners() {
    Table.Builder<Task> table =
        Table.from(distinct(Row::task))
            .named("winners")
            .titled("Which solver wins where")
            .displayed()
            .groupedBy(2)
            .real(Column.named("angle_deg").headed("angle (°)"), Task::angle)
            .integer("size", Task::size)
            .text(Column.named("goal").headed("time for"), Task::goal);
    for (Contender solver : distinct(Row::solver)) {
      table.text(solver.label(), task -> describe(task, solver));
    }
    return table.text("winner", task -> ranking(task).verdict()).build();
  }

  private String describe(Task task, Contender solver) {
    Outcome outcome = outcomes(task).get(solver.label());
    return outcome == null ? "" : ranking(task).describe(outcome);
  }

  private Ranking ranking(Task task) {
    return new Ranking(outcomes(task));
  }

  private Map<String, Outcome> outcomes(Task task) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.task().equals(task))
        .forEach(row -> outcomes.put(row.solver().label(), row.outcome()));
    return outcomes;
  }

  private String verdict(Table winners) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "One shell of semi-implicit Guidefill, r = %s, μ = %s."
            .formatted(Problem.RADIUS, Problem.MU));
    if (!deviceNote.isEmpty()) {
      lines.add(deviceNote);
    }
    lines.add(
        "Mean ± 99.9% confidence interval (ratio to the fastest). Overlapping intervals tie.");
    lines.add("");
    lines.add(ArtifactWriter.plainText(winners));
    if (distinct(row -> row.task().measure()).contains("sweep")) {
      lines.add("Time a sweep: " + tally("sweep"));
    }
    lines.add("Time to an accuracy: " + tally("solve"));
    if (rows.stream().anyMatch(row -> row.outcome() instanceof Timed time && time.noisy())) {
      lines.add(
          "Some intervals exceed half their time: use a quieter machine or a greater --effort.");
    }
    rows.stream().flatMap(SolverReport::remark).distinct().forEach(lines::add);
    return String.join("\n", lines) + "\n";
  }

  private String tally(String measure) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    List<Task> tasks =
        distinct(Row::task).stream().filter(t -> t.measure().equals(measure)).toList();
    tasks.forEach(task -> counts.merge(ranking(task).result(), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach(
        (result, count) -> parts.add("%s in %s of %s".formatted(result, count, tasks.size())));
    return String.join("; ", parts) + ".";
  }

  private static Stream<String> remark(Row row) {
    if (!(row.outcome() instanceof Untimed untimed)) {
      return Stream.empty();
    }
    Task task = row.task();
    String where =
        " at %s, size %s, %s".formatted(Text.degrees(task.angle()), task.size(), task.goal());
    String what =
        switch (untimed.cause()) {
          case SKIPPED -> " was skipped";
          case NOT_CONVERGED -> " did not converge" + where;
          case WRONG -> " gave a WRONG answer" + where;
        };
    return Stream.of(row.solver().label() + what + ": " + untimed.reason());
  }

  private List<Plot> panels(Table timings) {
    List<Plot> panels = new ArrayList<>();
    for (double angle : distinct(row -> row.task().angle())) {
      for (int size : distinct(row -> row.task().size())) {
        Selection solves =
            timings
                .where("measure", "solve")
                .where("status", "timed")
                .where("angle_deg", angle)
                .where("size", size);
        if (!solves.cells("seconds").isEmpty()) {
          panels.add(panel(Text.degrees(angle) + ", N = " + size, solves));
        }
      }
    }
    return panels;
  }

  private Plot panel(String title, Selection solves) {
    Plot plot = Plot.of(title, Axis.log("accuracy (bound on the L∞ error)"), Axis.log("time (s)"));
    for (Contender solver : distinct(Row::solver)) {
      Selection own = solves.where("solver", solver.label());
      if (!own.cells("seconds").isEmpty()) {
        plot =
            plot.with(
                Series.joinedMarks(solver.label(), own, "accuracy", "seconds")
                    .coloured(solver.colour())
                    .withErrorBars("seconds_error"));
      }
    }
    return plot;
  }

  private <T> List<T> distinct(Function<Row, T> key) {
    return rows.stream().map(key).distinct().toList();
  }
}
