package org.shellfill.experiment.limits;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shellfill.experiment.limits.Outcome.Aimed;
import org.shellfill.experiment.limits.Outcome.Filled;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.theory.Blur;

/** Judges HHS 2018, Theorem 3 and Figure 30, and the square law of Hocking's talk. */
final class LimitClaims {

  /** From this {@link Fill#separation} on, an image can tell the two limits apart. */
  private static final double APART = 2;

  /** From this separation on, the distance to the wrong limit is mostly that between the limits. */
  private static final double FAR_APART = 4;

  /** The radii that BM 2007 recommend, and that HHS 2018 call small. */
  private static final List<Integer> SMALL_RADII = List.of(3, 4, 5);

  private static final int COARSEST_IN_THE_FIGURE = 10;

  /** Shifted by a quarter period, the data's lowest mode no longer resembles itself. */
  private static final double OUT_OF_STEP = 0.25;

  /** The weakest reading of ≪. */
  private static final double MUCH_LESS = 0.5;

  private static final int LEAST_POINTS_TO_FIT = 4;
  private static final double SAME_DEGREES = 1e-4;
  private static final String NOT_APART =
      "at no radius do the limits lie further apart than the inpainter blurs";
  private static final String OTHER_SET_UP = "it is claimed for the paper's method and data only";

  private final ClaimSpec closer;
  private final ClaimSpec muchCloser;
  private final ClaimSpec coincidence;
  private final ClaimSpec direction;
  private final ClaimSpec directionsMeet;
  private final ClaimSpec simultaneous;
  private final ClaimSpec squareBound;
  private final ClaimSpec squareLaw;

  LimitClaims(ExperimentFile file) {
    closer = file.claim("closer");
    muchCloser = file.claim("much-closer");
    coincidence = file.claim("coincidence");
    direction = file.claim("fixed-ratio-direction");
    directionsMeet = file.claim("directions-meet");
    simultaneous = file.claim("simultaneous-limit");
    squareBound = file.claim("square-bound");
    squareLaw = file.claim("square-law");
  }

  List<Claim> judge(List<Outcome> outcomes) {
    return Stream.concat(
            outcomes.stream().flatMap(outcome -> judge(outcome).stream()),
            Stream.of(coincidence(outcomes.get(0)), direction(outcomes)))
        .toList();
  }

  private List<Claim> judge(Outcome outcome) {
    String id = outcome.example().id();
    return List.of(
        closer(closer.forCase(id), outcome),
        muchCloser(muchCloser.forCase(id), outcome),
        directionsMeet(directionsMeet.forCase(id), outcome),
        simultaneous(simultaneous.forCase(id), outcome),
        withTwoLevels(squareBound.forCase(id), outcome, LimitClaims::squareBound),
        withTwoLevels(squareLaw.forCase(id), outcome, LimitClaims::squareLaw));
  }

  private static Claim closer(ClaimSpec spec, Outcome outcome) {
    if (outcome.example().data().shiftOrder() == 0) {
      return noConvergence(spec);
    }
    return largestRatio(
            spec, 1, outcome.grid().stream().filter(at -> at.fill().separation() >= APART))
        .orElseGet(() -> spec.skipped(NOT_APART));
  }

  private static Claim muchCloser(ClaimSpec spec, Outcome outcome) {
    if (!outcome.example().matchesThePaper()) {
      return spec.skipped(OTHER_SET_UP);
    }
    Stream<Filled> inTheFigure =
        outcome.grid().stream()
            .filter(
                at ->
                    SMALL_RADII.contains(at.fill().radius())
                        && at.fill().level() >= COARSEST_IN_THE_FIGURE)
            .filter(at -> at.fill().separation() >= APART);
    return largestRatio(spec, MUCH_LESS, inTheFigure)
        .orElseGet(
            () ->
                spec.skipped(
                    "it needs a radius from 3 to 5 that tells the limits apart, at level 10 or finer"));
  }

  private Claim direction(List<Outcome> outcomes) {
    double largestMiss =
        outcomes.stream()
            .flatMap(outcome -> outcome.headings().stream())
            .mapToDouble(at -> Math.abs(at.directions().measured() - at.directions().fixedRatio()))
            .max()
            .orElseThrow();
    return direction.near(0, largestMiss).withNote("largest miss in degrees");
  }

  private Claim coincidence(Outcome first) {
    if (!first.example().matchesThePaper()) {
      return coincidence.skipped(OTHER_SET_UP);
    }
    Fill wanted = new Fill(first.example(), 3, COARSEST_IN_THE_FIGURE);
    return first.grid().stream()
        .filter(at -> at.fill().equals(wanted))
        .findAny()
        .map(at -> coincidence.atMost(MUCH_LESS, at.distances().ratio()))
        .orElseGet(() -> coincidence.skipped("it needs radius 3 at level 10"));
  }

  private static Optional<Claim> largestRatio(ClaimSpec spec, double bound, Stream<Filled> fills) {
    return fills
        .max(Comparator.comparingDouble(at -> at.distances().ratio()))
        .map(
            worst ->
                spec.atMost(bound, worst.distances().ratio())
                    .withNote(
                        "largest ratio of the two distances, at r = %s and level %s"
                            .formatted(worst.fill().radius(), worst.fill().level())));
  }

  private static Claim directionsMeet(ClaimSpec spec, Outcome outcome) {
    List<Aimed> resolved =
        outcome.headings().stream()
            .filter(at -> at.heading().radius() >= Math.max(5, outcome.example().mu() / 2))
            .toList();
    if (!spansEnough(resolved.stream().map(at -> at.heading().radius()).toList(), 4)) {
      return spec.skipped("it needs four radii, from 5 and from μ/2 up, that span a factor of 4");
    }
    if (resolved.stream().allMatch(at -> at.directions().predictedGap() < SAME_DEGREES)) {
      return spec.skipped("the two limits have the same direction at every radius");
    }
    return spec.atLeast(
            1, order(resolved, at -> at.heading().radius(), at -> at.directions().measuredGap()))
        .withNote("order in 1/r, fitted from r = " + resolved.get(0).heading().radius());
  }

  private static Claim simultaneous(ClaimSpec spec, Outcome outcome) {
    if (!outcome.example().matchesThePaper()) {
      return spec.skipped(OTHER_SET_UP);
    }
    if (!spansEnough(outcome.path().stream().map(at -> at.fill().radius()).toList(), 2)) {
      return spec.skipped("it needs four radii on the path that span a factor of 2");
    }
    List<Filled> path = outcome.path();
    Filled last = path.get(path.size() - 1);
    if (last.fill().drift() > OUT_OF_STEP) {
      return spec.skipped(
          String.format(
              Locale.ROOT,
              "at r = %d the limits still drift %.2f periods of the data apart, so the distance is saturated",
              last.fill().radius(),
              last.fill().drift()));
    }
    double share = last.distances().maerz() / path.get(0).distances().maerz();
    return spec.atMost(1, share)
        .withNote(
            String.format(
                Locale.ROOT,
                "last distance over first; the fitted order in 1/r is %.2f, and eq. 58 gives %.2f as r → ∞",
                order(path, at -> at.fill().radius(), at -> at.distances().maerz()),
                outcome.example().data().shiftOrder()));
  }

  private static Claim withTwoLevels(
      ClaimSpec spec, Outcome outcome, BiFunction<ClaimSpec, Outcome, Claim> judge) {
    if (outcome.levels().size() < 2) {
      return spec.skipped("it needs two levels: at one h, some constant always fits");
    }
    return outcome.example().data().shiftOrder() == 0
        ? noConvergence(spec)
        : judge.apply(spec, outcome);
  }

  private static Claim squareBound(ClaimSpec spec, Outcome outcome) {
    ToDoubleFunction<Filled> growth =
        coarse ->
            outcome.refined(coarse).distances().squareConstant()
                / coarse.distances().squareConstant();
    return outcome.coarsest().stream()
        .filter(at -> at.fill().separation() >= APART)
        .max(Comparator.comparingDouble(growth))
        .map(
            worst ->
                spec.atMost(1, growth.applyAsDouble(worst))
                    .withNote(
                        "largest growth of the least constant from the coarsest level to the finest, at r = "
                            + worst.fill().radius()))
        .orElseGet(() -> spec.skipped(NOT_APART));
  }

  private static Claim squareLaw(ClaimSpec spec, Outcome outcome) {
    Filled coarse =
        Collections.max(
            outcome.coarsest(), Comparator.comparingDouble(at -> at.fill().separation()));
    if (coarse.fill().separation() < FAR_APART) {
      return spec.skipped(NOT_APART + ", by a factor of 4");
    }
    if (Blur.isAbsent(outcome.example().stencil(coarse.fill().radius()))) {
      return spec.skipped(
          "the stencil does not blur, so one of the distances may be rounding noise");
    }
    Fill.Distances before = coarse.distances();
    Fill.Distances after = outcome.refined(coarse).distances();
    double power =
        StrictMath.log(after.maerz() / before.maerz())
            / StrictMath.log(after.fixedRatio() / before.fixedRatio());
    return spec.near(0.5, power)
        .withNote(
            String.format(
                Locale.ROOT,
                "at r = %d the distances go from %.3g to %.3g (fixed ratio) and from %.3g to %.3g (März)",
                coarse.fill().radius(),
                before.fixedRatio(),
                after.fixedRatio(),
                before.maerz(),
                after.maerz()));
  }

  private static Claim noConvergence(ClaimSpec spec) {
    return spec.skipped("data with a jump converges to neither limit in L∞");
  }

  private static boolean spansEnough(List<Integer> radii, int factor) {
    return radii.size() >= LEAST_POINTS_TO_FIT
        && Collections.max(radii) >= factor * Collections.min(radii);
  }

  /** The q of the least-squares fit error ∝ r<sup>−q</sup>. */
  private static <T> double order(
      List<T> points, ToDoubleFunction<T> radius, ToDoubleFunction<T> error) {
    SimpleRegression fit = new SimpleRegression();
    for (T point : points) {
      if (error.applyAsDouble(point) != 0) {
        fit.addData(
            StrictMath.log(radius.applyAsDouble(point)),
            StrictMath.log(error.applyAsDouble(point)));
      }
    }
    return -fit.getSlope();
  }
}
