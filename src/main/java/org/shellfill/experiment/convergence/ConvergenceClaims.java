package org.shellfill.experiment.convergence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.theory.Norm;

/** Judges measured rates against Theorem 1 and against the printed table. */
final class ConvergenceClaims {

  /** A gap that shrinks by a tenth a level is on its way to nothing. */
  private static final double CLOSING_IN = 0.9;

  private final int judgedFrom;
  private final ClaimSpec alpha;
  private final ClaimSpec printed;
  private final ClaimSpec printedMaximum;
  private final ClaimSpec asStated;

  ConvergenceClaims(ExperimentFile file, int judgedFrom) {
    this.judgedFrom = judgedFrom;
    alpha = file.claim("alpha");
    printed = file.claim("printed");
    printedMaximum = file.claim("printed-maximum");
    asStated = file.claim("degenerate-as-stated");
  }

  List<Claim> judge(List<Outcome> outcomes) {
    List<Claim> claims = new ArrayList<>();
    outcomes.stream()
        .map(Outcome::entry)
        .distinct()
        .map(entry -> outcomes.stream().filter(row -> row.entry().equals(entry)).toList())
        .forEach(rows -> claims.add(againstAlpha(rows)));

    List<Outcome> published = inTheTable(outcomes, Convention.PUBLISHED);
    if (!published.isEmpty()) {
      claims.add(againstPrinted(printed.forCase("p1"), published, Norm.L1));
      claims.add(againstPrinted(printed.forCase("p2"), published, Norm.L2));
      claims.add(againstPrinted(printedMaximum, published, Norm.LINF));
    }
    List<Outcome> degenerate =
        inTheTable(outcomes, Convention.STATED).stream()
            .filter(row -> !row.study().blurs())
            .toList();
    if (!degenerate.isEmpty()) {
      boolean exact = degenerate.stream().allMatch(row -> row.refinement().isExact());
      claims.add(asStated.holds("the printed rates", exact ? "exact" : "not exact", false));
    }
    return claims;
  }

  /** One study's verdict, from the norm whose finest rate is furthest from α. */
  private Claim againstAlpha(List<Outcome> rows) {
    Outcome any = rows.get(0);
    ClaimSpec spec = alpha.forCase(any.study().convention() + "/" + any.entry().id());
    int level = any.refinement().finestLevel();
    if (any.refinement().isExact(level)) {
      boolean blurs = any.study().blurs();
      return spec.holds(blurs ? "blur" : "no blur", "exact", !blurs)
          .withNote("the error is rounding noise, so there is no rate");
    }
    if (isTooCoarse(any)) {
      return tooCoarse(spec);
    }
    Outcome worst = worst(rows, level, Outcome::alpha);
    List<Outcome> misses =
        rows.stream().filter(row -> Double.compare(gap(row, level), spec.tolerance()) > 0).toList();
    if (!misses.isEmpty() && misses.stream().allMatch(ConvergenceClaims::isClosingIn)) {
      return spec.skipped("undecided, since the rate is still closing in on α; add finer levels");
    }
    return spec.near(worst.alpha(), rateOf(worst, level))
        .withNote(
            "level " + level + "; furthest of the three norms: p = " + Outcome.p(worst.norm()));
  }

  /** The verdict on a norm's column of Table 1, at the finest printed level that was reached. */
  private Claim againstPrinted(ClaimSpec spec, List<Outcome> published, Norm norm) {
    List<Outcome> rows = published.stream().filter(row -> row.norm() == norm).toList();
    if (isTooCoarse(rows.get(0))) {
      return tooCoarse(spec);
    }
    List<Integer> levels = rows.get(0).refinement().levels();
    Optional<Integer> finest =
        PrintedTable.LEVELS.stream()
            .filter(level -> levels.contains(level) && levels.contains(level - 1))
            .max(Comparator.naturalOrder());
    if (finest.isEmpty()) {
      return spec.skipped("the paper prints no rate at these levels");
    }
    int level = finest.get();
    ToDoubleFunction<Outcome> printedRate = row -> row.printedRate(level).orElseThrow();
    Outcome worst = worst(rows, level, printedRate);
    return spec.near(printedRate.applyAsDouble(worst), rateOf(worst, level))
        .withNote(
            "level %s; furthest of %s rows: %s".formatted(level, rows.size(), worst.entry().id()));
  }

  /**
   * Smooth data is not resolved until the blur is narrower than the step, which can take many
   * levels. A wrong inpainter's error stalls instead, and takes the rate away from α.
   */
  private static boolean isClosingIn(Outcome row) {
    List<Integer> levels = row.refinement().levels();
    int last = levels.size() - 1;
    return last >= 3
        && gap(row, levels.get(last)) < CLOSING_IN * gap(row, levels.get(last - 1))
        && gap(row, levels.get(last - 1)) < CLOSING_IN * gap(row, levels.get(last - 2));
  }

  private static double gap(Outcome row, int level) {
    return Math.abs(rateOf(row, level) - row.alpha());
  }

  private boolean isTooCoarse(Outcome row) {
    return row.refinement().levels().size() < 2 || row.refinement().finestLevel() < judgedFrom;
  }

  private Claim tooCoarse(ClaimSpec spec) {
    return spec.skipped("a verdict needs two levels, up to judged_from = " + judgedFrom);
  }

  private static List<Outcome> inTheTable(List<Outcome> outcomes, Convention convention) {
    return outcomes.stream()
        .filter(row -> row.study().convention() == convention && PrintedTable.has(row.study()))
        .toList();
  }

  /** NaN compares as the largest of all, so a missing rate is the worst. */
  private static Outcome worst(List<Outcome> rows, int level, ToDoubleFunction<Outcome> target) {
    return rows.stream()
        .max(
            Comparator.comparingDouble(
                row -> Math.abs(rateOf(row, level) - target.applyAsDouble(row))))
        .orElseThrow();
  }

  private static double rateOf(Outcome row, int level) {
    return row.rate(level).orElse(Double.NaN);
  }
}
