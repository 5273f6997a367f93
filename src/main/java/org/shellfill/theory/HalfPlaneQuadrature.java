package org.shellfill.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Weight;

/**
 * Integrates a weight over the lower half of the unit disc or square, by Gauss–Legendre panels in
 * polar coordinates, which absorb a 1/distance singularity.
 *
 * <p>An adaptive rule can step over a ridge of width 1/μ without noticing it. So panels halve
 * towards the guide, and towards the origin, until they are narrower than the ridge. Angles count
 * from the guide, where doubles are densest.
 */
final class HalfPlaneQuadrature {

  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(12);

  private static final int LEAST_HALVINGS = 3;

  /** The ridge is resolved once the weight keeps this share of its height across a panel. */
  private static final double FLAT = 0.9;

  private record Node(double position, double share) {}

  private final Neighbourhood neighbourhood;
  private final Weight weight;
  private final Angle guide;
  private final Offset unitGuide;

  HalfPlaneQuadrature(Neighbourhood neighbourhood, Weight weight, Angle guide) {
    this.neighbourhood = neighbourhood;
    this.weight = weight;
    this.guide = guide;
    unitGuide = guide.unit();
  }

  /** ∫ w(y)·y dy. */
  Offset firstMoment() {
    int halvings = halvings();
    List<Node> fractions = nodes(DoubleStream.concat(DoubleStream.of(0), halves(halvings)));
    double x = 0;
    double y = 0;
    for (Node turn : nodes(angularBreaks(halvings))) {
      Neighbour ray = downwardRay(turn.position());
      double moment = turn.share() * radialMoment(ray, fractions);
      x += moment * ray.offset().dx();
      y += moment * ray.offset().dy();
    }
    return new Offset(x, y);
  }

  /** ∫ w·ρ² dρ from the origin to the rim. */
  private double radialMoment(Neighbour ray, List<Node> fractions) {
    double rim =
        neighbourhood == Neighbourhood.SQUARE
            ? 1 / Math.max(Math.abs(ray.offset().dx()), Math.abs(ray.offset().dy()))
            : 1;
    double sum = 0;
    for (Node fraction : fractions) {
      double distance = rim * fraction.position();
      sum += weightAt(ray, distance) * distance * distance * fraction.share();
    }
    return rim * sum;
  }

  /** The unit vector that points down the line {@code turn} radians from the guide. */
  private Neighbour downwardRay(double turn) {
    double along = StrictMath.cos(turn);
    double across = StrictMath.sin(turn);
    double x = along * unitGuide.dx() - across * unitGuide.dy();
    double y = along * unitGuide.dy() + across * unitGuide.dx();
    return scaled(new Neighbour(new Offset(x, y), along, across), y > 0 ? -1 : 1);
  }

  private double weightAt(Neighbour ray, double distance) {
    Neighbour point = scaled(ray, distance);
    return weight.factor(point, 1) * StrictMath.exp(weight.exponent(point, 1));
  }

  private int halvings() {
    double height = weightAt(downwardRay(0), 1);
    int halvings = LEAST_HALVINGS;
    while (weightAt(downwardRay(Math.scalb(1.0, -halvings)), 1) < FLAT * height) {
      halvings++;
    }
    return halvings;
  }

  /** Panels also end at the boundary, where the ray flips, and at the square's corners. */
  private DoubleStream angularBreaks(int halvings) {
    return DoubleStream.concat(
        halves(halvings).flatMap(half -> DoubleStream.of(-half * Math.PI / 2, half * Math.PI / 2)),
        DoubleStream.of(guide.degrees(), 0, 45, 90, 135)
            .map(degrees -> Math.toRadians(Math.IEEEremainder(degrees - guide.degrees(), 180))));
  }

  private static DoubleStream halves(int halvings) {
    return IntStream.rangeClosed(0, halvings).mapToDouble(count -> Math.scalb(1.0, -count));
  }

  private static List<Node> nodes(DoubleStream breaks) {
    double[] ends = breaks.sorted().distinct().toArray();
    List<Node> nodes = new ArrayList<>();
    for (int panel = 1; panel < ends.length; panel++) {
      double half = (ends[panel] - ends[panel - 1]) / 2;
      for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
        nodes.add(
            new Node(ends[panel - 1] + half * (1 + RULE.getPoint(i)), half * RULE.getWeight(i)));
      }
    }
    return nodes;
  }

  private static Neighbour scaled(Neighbour point, double factor) {
    Offset offset = new Offset(factor * point.offset().dx(), factor * point.offset().dy());
    return new Neighbour(offset, factor * point.along(), factor * point.across());
  }
}
