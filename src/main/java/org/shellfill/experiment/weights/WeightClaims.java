package org.shellfill.experiment.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.Precision;

/** Judges the properties of equivalent weights. */
final class WeightClaims {

  /** A property that holds if its error is rounding. */
  private record Identity(ClaimSpec spec, ToDoubleFunction<Audit> error) {}

  private final double epsilon;
  private final List<Identity> identities;
  private final ClaimSpec nonNegative;
  private final ClaimSpec nonDegenerate;
  private final ClaimSpec universalSupport;
  private final ClaimSpec strictSupport;
  private final ClaimSpec floorInBall;

  WeightClaims(ExperimentFile file, Precision precision) {
    epsilon = precision.epsilon();
    identities =
        List.of(
            new Identity(file.claim("ghost-sum"), Audit::sumError),
            new Identity(file.claim("explicit-formula"), Audit::formulaError),
            new Identity(file.claim("total-mass"), Audit::massError),
            new Identity(file.claim("centre-of-mass"), Audit::centreError),
            new Identity(
                file.claim("second-moment"),
                audit -> Math.abs(audit.spreadGain() - audit.predictedSpreadGain())),
            new Identity(file.claim("measured-support"), Audit::strayWeight));
    nonNegative = file.claim("non-negative");
    nonDegenerate = file.claim("non-degenerate");
    universalSupport = file.claim("universal-support");
    strictSupport = file.claim("strict-support");
    floorInBall = file.claim("floor-in-ball");
  }

  List<Claim> judge(List<Audit> audits, List<SupportCensus> censuses) {
    List<Claim> claims = new ArrayList<>();
    for (Identity identity : identities) {
      double largest = audits.stream().mapToDouble(identity.error()).max().orElseThrow();
      claims.add(
          identity
              .spec()
              .near(0, largest / epsilon)
              .withNote("largest error among " + audits.size() + " balls, in machine epsilons"));
    }
    claims.add(
        nonNegative.atLeast(
            0, audits.stream().mapToDouble(Audit::leastWeight).min().orElseThrow()));
    claims.add(inAll(nonDegenerate, audits, "balls", audit -> audit.knownWeight() > 0));
    claims.add(inAll(universalSupport, censuses, "radii", at -> at.strays() == 0));
    claims.add(
        inAll(strictSupport, censuses, "radii", at -> at.largestSupport() < at.dilatedPixels()));
    long outside = censuses.stream().mapToLong(SupportCensus::floorsOutside).sum();
    claims.add(
        floorInBall
            .holds("always", outside == 0 ? "always" : "not always", outside == 0)
            .withNote(outside + " ghost pixels round to a pixel outside the ball"));
    return claims;
  }

  private static <T> Claim inAll(ClaimSpec spec, List<T> cases, String noun, Predicate<T> holds) {
    long passed = cases.stream().filter(holds).count();
    return spec.holds(cases.size() + " " + noun, passed + " " + noun, passed == cases.size());
  }
}
