package org.shellfill.experiment.convergence;

import java.util.List;
import java.util.function.Function;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;

/** The tables of a convergence experiment. */
final class RateTables {

  private record Observation(Outcome outcome, int level) {

    double error() {
      return outcome.error(level);
    }

    /** The line of slope α through the finest error. */
    double alongAlpha() {
      int finest = outcome.refinement().finestLevel();
      return outcome.error(finest) * StrictMath.pow(2, outcome.alpha() * (finest - level));
    }
  }

  private RateTables() {}

  static Table rates(List<Outcome> outcomes) {
    return byLevel(outcomes)
        .named("rates")
        .titled("Errors and rates at every level")
        .optionalReal("rate", row -> row.outcome().rate(row.level()))
        .real("alpha", row -> row.outcome().alpha())
        .build();
  }

  static Table slopes(List<Outcome> outcomes) {
    return byLevel(outcomes)
        .named("slopes")
        .titled("Errors against h, with the predicted slope through the finest")
        .real("h", row -> Math.scalb(1.0, -row.level()))
        .real("drawn_slope", Observation::alongAlpha)
        .build();
  }

  private static Table.Builder<Observation> byLevel(List<Outcome> outcomes) {
    List<Observation> rows =
        outcomes.stream()
            .flatMap(row -> row.refinement().levels().stream().map(n -> new Observation(row, n)))
            .toList();
    return caseColumns(Table.from(rows), Observation::outcome)
        .text("p", row -> Outcome.p(row.outcome().norm()))
        .text("convention", row -> row.outcome().study().convention().toString())
        .integer("level", Observation::level)
        .real("error", Observation::error);
  }

  /** One row a case and norm, with the paper's rate beside ours at each of the paper's levels. */
  static Table likeThePaper(List<Outcome> rows, Convention convention) {
    boolean anyPrinted = rows.stream().anyMatch(row -> PrintedTable.has(row.study()));
    Refinement refinement = rows.get(0).refinement();
    Table.Builder<Outcome> table =
        caseColumns(Table.from(rows), Function.identity())
            .named("table-" + convention)
            .titled("Rates of convergence, " + convention + " convention")
            .captioned(caption(convention, anyPrinted, refinement.finestLevel()))
            .displayed()
            .groupedBy(4)
            .text(Column.named("p").headed("p", "$p$"), row -> Outcome.shownP(row.norm()));
    for (int level : refinement.levels().subList(1, refinement.levels().size())) {
      boolean printed = anyPrinted && PrintedTable.LEVELS.contains(level);
      if (printed) {
        table.optionalReal(rateColumn("printed", level), row -> row.printedRate(level));
      }
      if (printed || !anyPrinted || level > lastPrintedLevel(refinement)) {
        table.column(
            rateColumn("ours", level), row -> row.refinement().rateCell(level, row.norm()));
      }
    }
    return table.real(Column.named("alpha").headed("α", "$\\alpha$"), Outcome::alpha).build();
  }

  /** The finest level of this run at which the paper prints a rate. */
  private static int lastPrintedLevel(Refinement refinement) {
    return refinement.levels().stream().filter(PrintedTable.LEVELS::contains).reduce(0, Math::max);
  }

  private static <R> Table.Builder<R> caseColumns(
      Table.Builder<R> table, Function<R, Outcome> outcome) {
    return table
        .text(
            Column.named("example").headed("Example"), row -> outcome.apply(row).entry().example())
        .real(Column.named("mu").headed("μ", "$\\mu$"), row -> outcome.apply(row).entry().mu())
        .real(Column.named("s").headed("s", "$s$"), row -> outcome.apply(row).study().s())
        .real(
            Column.named("s_prime").headed("s′", "$s'$"),
            row -> outcome.apply(row).study().sPrime());
  }

  private static Column rateColumn(String whose, int level) {
    return Column.named(whose + "_" + level)
        .headed(whose)
        .under("level " + level, "$R_{2^{-" + level + "}}$")
        .fixed(3);
  }

  private static String caption(Convention convention, boolean anyPrinted, int finestLevel) {
    StringBuilder caption =
        new StringBuilder(
                "The order at which the error falls as h is halved to 2^-level, and α, the")
            .append(" order predicted. \"Exact\" means that the error is rounding noise.");
    if (anyPrinted) {
      caption.append(" Printed rates are from Hocking, Holding and Schönlieb 2018, Table 1.");
      int lastPrinted = PrintedTable.LEVELS.get(PrintedTable.LEVELS.size() - 1);
      if (finestLevel < lastPrinted) {
        caption.append(
            " This run stops at level "
                + finestLevel
                + ", short of the paper's "
                + lastPrinted
                + ".");
      }
    }
    if (convention == Convention.PUBLISHED) {
      caption.append(
          " This convention was fitted to the printed table; its authors do not state it.");
    }
    return caption.toString();
  }
}
