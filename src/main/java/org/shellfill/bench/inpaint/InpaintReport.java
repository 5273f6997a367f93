package org.shellfill.bench.inpaint;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.shellfill.bench.Outcome;
import org.shellfill.bench.Outcome.Cause;
import org.shellfill.bench.Outcome.Timed;
import org.shellfill.bench.Outcome.Untimed;
import org.shellfill.bench.Ranking;
import org.shellfill.bench.Suite;
import org.shellfill.harness.data.Table;
import org.shellfill.report.ArtifactWriter;

/** The suite's tables and verdict. A missed target is a finding; only a wrong answer fails. */
record InpaintReport(List<Row> rows) {

  record Row(Frame frame, Contender contender, Outcome outcome) {

    Optional<Timed> time() {
      return outcome instanceof Timed time ? Optional.of(time) : Optional.empty();
    }

    double seconds() {
      return time().map(Timed::seconds).orElse(Double.NaN);
    }

    double target() {
      return contender.target().orElse(Double.NaN);
    }

    String note() {
      return outcome instanceof Untimed untimed ? untimed.reason() : "";
    }

    boolean isWrong() {
      return outcome instanceof Untimed untimed && untimed.cause() == Cause.WRONG;
    }
  }

  Suite.Report report() {
    Table winners = winners();
    boolean failed = rows.stream().anyMatch(Row::isWrong);
    return new Suite.Report(List.of(timings(), winners), List.of(), text(winners), failed);
  }

  private Table timings() {
    return Table.from(rows)
        .named("timings")
        .text("frame", row -> row.frame().label())
        .text("method", row -> row.contender().label())
        .text("status", row -> row.outcome().status())
        .real("seconds", Row::seconds)
        .real("seconds_error", row -> row.time().map(Timed::error).orElse(Double.NaN))
        .real("ratio_to_opencv", this::ratio)
        .real("target", Row::target)
        .text("verdict", this::verdict)
        .text("note", Row::note)
        .build();
  }

  private Table winners() {
    return Table.from(rows)
        .named("winners")
        .titled("Time to mend a frame")
        .displayed()
        .groupedBy(1)
        .text("frame", row -> row.frame().label())
        .text("method", row -> row.contender().label())
        .text("time", row -> ranking(row.frame()).describe(row.outcome()))
        .text("ratio_to_opencv", row -> shown(ratio(row)))
        .text("target", row -> shown(row.target()))
        .text("verdict", this::verdict)
        .build();
  }

  private static String shown(double ratio) {
    return Double.isNaN(ratio) ? "" : String.format(Locale.ROOT, "%.3f", ratio);
  }

  private Ranking ranking(Frame frame) {
    return new Ranking(
        rows.stream()
            .filter(row -> row.frame() == frame)
            .collect(toMap(row -> row.contender().label(), Row::outcome)));
  }

  private Optional<Timed> openCv(Frame frame) {
    return rows.stream()
        .filter(row -> row.frame() == frame && row.contender() == Contender.OPENCV)
        .findFirst()
        .flatMap(Row::time);
  }

  private double ratio(Row row) {
    return row.seconds() / openCv(row.frame()).map(Timed::seconds).orElse(Double.NaN);
  }

  private String verdict(Row row) {
    if (Double.isNaN(row.target())) {
      return "";
    }
    if (Double.isNaN(ratio(row))) {
      return "not judged";
    }
    Timed ours = row.time().orElseThrow();
    Timed theirs = openCv(row.frame()).orElseThrow();
    Timed allowed = new Timed(row.target() * theirs.seconds(), row.target() * theirs.error());
    boolean clear = ours.clearlyBeats(allowed) || allowed.clearlyBeats(ours);
    return (ratio(row) <= row.target() ? "met" : "missed") + (clear ? "" : ", within error");
  }

  private String text(Table winners) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Our methods with their defaults on %s threads; OpenCV's Telea at radius %s."
            .formatted(Runtime.getRuntime().availableProcessors(), (int) OpenCvTelea.RADIUS));
    lines.add("Mean ± 99.9% confidence interval. A target is the greatest ratio to OpenCV.\n");
    lines.add(ArtifactWriter.plainText(winners));
    if (rows.stream().anyMatch(row -> row.time().filter(Timed::noisy).isPresent())) {
      lines.add(
          "Some intervals exceed half their time: use a quieter machine or a greater --effort.");
    }
    rows.stream()
        .filter(row -> row.time().isEmpty())
        .map(InpaintReport::excuse)
        .distinct()
        .forEach(lines::add);
    return String.join("\n", lines) + "\n";
  }

  private static String excuse(Row row) {
    String name = row.contender().label();
    return row.isWrong()
        ? "%s: %s gave a WRONG answer: %s".formatted(row.frame().label(), name, row.note())
        : "%s was skipped: %s".formatted(name, row.note());
  }
}
