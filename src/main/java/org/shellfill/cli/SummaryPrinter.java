package org.shellfill.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.run.RunSummary;
import org.shellfill.harness.run.RunSummary.Outcome;
import org.shellfill.report.ArtifactWriter;
import org.shellfill.report.html.Report;

/** What {@code run} says when it ends. */
record SummaryPrinter(RunSummary summary, PrintWriter out) {

  void printPlan() {
    Table plan =
        Table.from(summary.outcomes())
            .named("plan")
            .text("experiment", Outcome::name)
            .integer("points", Outcome::points)
            .integer("cached", Outcome::cached)
            .integer("to measure", outcome -> outcome.points() - outcome.cached())
            .build();
    out.print(ArtifactWriter.plainText(plan));
    out.println("Dry run: nothing was measured or written.");
  }

  void printVerdicts(String backend) {
    summary.outcomes().forEach(this::print);
    out.println("Back end: " + backend);
    out.println(
        Arrays.stream(Verdict.values())
            .map(verdict -> count(verdict) + " " + verdict)
            .collect(Collectors.joining(", ", "Verdicts: ", "")));
    out.println("Claims:   " + summary.ledger());
    for (Outcome outcome : summary.outcomes()) {
      outcome.folder().ifPresent(folder -> out.println("Results:  " + folder));
    }
    Report.page(summary.ledger().resolveSibling(""))
        .ifPresent(page -> out.println("Report:   " + page));
  }

  private void print(Outcome outcome) {
    out.printf(
        Locale.ROOT,
        "%s: %d points measured, %d cached, %.1f s%n",
        outcome.name(),
        outcome.measured(),
        outcome.cached(),
        outcome.seconds());
    Table claims =
        Table.from(outcome.claims())
            .named("claims")
            .text("verdict", claim -> claim.verdict().toString())
            .text("claim", Claim::id)
            .text("predicted", Claim::predicted)
            .text("measured", Claim::measured)
            .text("tolerance", Claim::tolerance)
            .build();
    out.print(ArtifactWriter.plainText(claims).indent(2));
    outcome.claims().stream()
        .filter(claim -> claim.verdict() != Verdict.REPRODUCED && !claim.note().isEmpty())
        .map(SummaryPrinter::explanation)
        .distinct()
        .forEach(out::println);
    out.println();
  }

  /** Many claims are often skipped for one reason, which is worth saying only once. */
  private static String explanation(Claim claim) {
    return "  "
        + (claim.verdict() == Verdict.SKIPPED ? "skipped" : claim.id())
        + ": "
        + claim.note();
  }

  private long count(Verdict verdict) {
    return summary.claims().stream().filter(claim -> claim.verdict() == verdict).count();
  }
}
