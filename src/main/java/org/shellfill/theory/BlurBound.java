package org.shellfill.theory;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;

/**
 * Our lower bounds on σ²/(y·h) for non-negative stencils that transport along a given direction.
 *
 * <p>With e = dx − dy·cot θ and q = weight/E[−dy], the blur of HHS 2018, eq. 75 is Σ q·e², subject
 * to Σ q·e = 0, Σ q·(−dy) = 1 and q ≥ 0: a linear programme.
 */
public final class BlurBound {

  /** Two opposite taps travel nowhere, but for rounding. */
  private static final double NO_TRAVEL = 1e-9;

  private BlurBound() {}

  /** The least blur within {@code radius} in x and y, the pixel's own row included. */
  public static double optimum(int radius, Angle direction) {
    List<Offset> square =
        Neighbourhood.SQUARE.points(Method.requireRadius(radius), new Offset(1, 0)).stream()
            .map(Neighbour::offset)
            .filter(Scheme.SEMI_IMPLICIT::reads)
            .toList();
    return optimum(square, direction);
  }

  /** The least blur on these offsets; infinite if they cannot transport along the direction. */
  public static double optimum(Collection<Offset> offsets, Angle direction) {
    Offset up = direction.asLine().unit();
    if (up.dy() <= Offset.SNAP) {
      return Double.POSITIVE_INFINITY;
    }
    // In coordinates across and along the guide, no coefficient grows as θ → 0.
    List<Neighbour> taps =
        offsets.stream()
            .map(
                z ->
                    new Neighbour(
                        z,
                        z.dx() * up.dx() + z.dy() * up.dy(),
                        z.dy() * up.dx() - z.dx() * up.dy()))
            .toList();
    if (taps.stream().anyMatch(tap -> isOnLine(tap) && tap.along() < 0)) {
      return 0;
    }
    return 1
        / mostTravel(taps.stream().filter(tap -> !isOnLine(tap)).toList())
        / Math.pow(up.dy(), 3);
  }

  /**
   * (|cot θ| − r)², or 0 for steeper directions: a bound that needs no programme, and diverges as θ
   * → 0. A tap d ≥ 1 rows down has |e| ≥ d·(|cot θ| − r).
   */
  public static double atShallowAngle(int radius, Angle direction) {
    return Math.pow(Math.max(0, Math.abs(direction.cos() / direction.sin()) - radius), 2);
  }

  private static boolean isOnLine(Neighbour tap) {
    return Math.abs(tap.across()) <= Offset.SNAP;
  }

  /**
   * The programme turned over: the most travel along the guide for a unit of variance across it. In
   * the variables q·|across| every constraint is well scaled, even for a tap all but on the line.
   */
  private static double mostTravel(List<Neighbour> taps) {
    double[] travel = row(taps, tap -> -tap.along() / Math.abs(tap.across()));
    double[] side = row(taps, tap -> Math.signum(tap.across()));
    double[] variance = row(taps, tap -> Math.abs(tap.across()));
    if (Arrays.stream(side).distinct().count() < 2) {
      return 0;
    }
    double most =
        new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(travel, 0),
                new LinearConstraintSet(
                    new LinearConstraint(side, Relationship.EQ, 0),
                    new LinearConstraint(variance, Relationship.EQ, 1)),
                new NonNegativeConstraint(true),
                GoalType.MAXIMIZE)
            .getValue();
    return most > NO_TRAVEL ? most : 0;
  }

  private static double[] row(List<Neighbour> taps, ToDoubleFunction<Neighbour> coefficient) {
    return taps.stream().mapToDouble(coefficient).toArray();
  }
}
