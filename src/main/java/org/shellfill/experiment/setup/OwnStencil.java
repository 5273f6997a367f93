package org.shellfill.experiment.setup;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.file.BadParameterException;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Weight;
import org.shellfill.stencil.WeightedPoint;

/**
 * A stencil from an experiment file: listed points, or a neighbourhood with the weight {@code
 * weight·exp(exponent)}.
 */
public record OwnStencil(
    @Nullable List<Point> points,
    @Nullable Neighbourhood neighbourhood,
    @Nullable Formula weight,
    @Nullable Formula exponent,
    @Nullable Scheme scheme) {

  /** A listed point; a ghost pixel unless dx and dy are whole. */
  public record Point(double dx, double dy, double weight) {

    public Point {
      if (weight < 0) {
        throw new BadParameterException(
            "weight", "weights must not be negative, but found " + weight);
      }
      if (Math.max(Math.abs(dx), Math.abs(dy)) > Method.MAX_RADIUS) {
        throw new IllegalArgumentException(
            "a point must lie within " + Method.MAX_RADIUS + " pixels in x and y");
      }
    }
  }

  private record FormulaWeight(
      ToDoubleBiFunction<Neighbour, Integer> factors,
      ToDoubleBiFunction<Neighbour, Integer> exponents)
      implements Weight {

    @Override
    public double factor(Neighbour neighbour, int radius) {
      return factors.applyAsDouble(neighbour, radius);
    }

    @Override
    public double exponent(Neighbour neighbour, int radius) {
      return exponents.applyAsDouble(neighbour, radius);
    }
  }

  public OwnStencil {
    boolean hasFormula = weight != null || exponent != null;
    boolean isListed = points != null && neighbourhood == null && !hasFormula && scheme == null;
    boolean isComputed = points == null && neighbourhood != null && hasFormula;
    if (!isListed && !isComputed) {
      throw new IllegalArgumentException(
          "a stencil has either 'points' alone, or a 'neighbourhood' and a 'weight' formula");
    }
    if (points != null) {
      listed(points).requireDownwardDrift();
    }
  }

  Stencil stencil(int radius, double mu, Angle guide) {
    return points != null ? listed(points) : method(radius, mu).orElseThrow().stencil(guide);
  }

  /** The method, unless the points are listed. */
  Optional<Method> method(int radius, double mu) {
    if (neighbourhood == null) {
      return Optional.empty();
    }
    Weight formulas =
        new FormulaWeight(
            weight == null ? (neighbour, r) -> 1 : weight.at(mu),
            exponent == null ? (neighbour, r) -> 0 : exponent.at(mu));
    return Optional.of(
        new Method(
            neighbourhood, formulas, Objects.requireNonNullElse(scheme, Scheme.DIRECT), radius));
  }

  boolean needsMu() {
    return uses("mu");
  }

  boolean needsGuide() {
    return neighbourhood == Neighbourhood.ROTATED_BALL || uses("along") || uses("across");
  }

  private boolean uses(String variable) {
    return Stream.concat(Stream.ofNullable(weight), Stream.ofNullable(exponent))
        .anyMatch(formula -> formula.uses(variable));
  }

  private static Stencil listed(List<Point> points) {
    return Stencil.of(
        points.stream()
            .map(point -> new WeightedPoint(new Offset(point.dx(), point.dy()), point.weight()))
            .toList());
  }
}
