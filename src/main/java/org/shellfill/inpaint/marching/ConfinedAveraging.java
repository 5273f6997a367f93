package org.shellfill.inpaint.marching;

import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;

/**
 * The exponentially confined weights of BM 2007, eq. 11, for a direction that is new at every
 * pixel. With (a, b) across the direction, exp(−(ax + by)²/2) is a product of powers of three
 * exponentials, to x², y² and xy, so no neighbour needs an exponential of its own.
 */
final class ConfinedAveraging implements Averaging {

  /** Up to here every product of factors is within exp(±μ²/2), far from a double's limits. */
  private static final double MAX_FACTORED_MU = 30;

  /** A weight e<sup>-40</sup> times the largest is lost in rounding. */
  private static final double NEGLIGIBLE_EXPONENT = 40;

  private final int radius;
  private final int maxProduct;

  // The factors, by |x|, by |y| and by xy + maxProduct.
  private final double[] ofX;
  private final double[] ofY;
  private final double[] ofProduct;

  ConfinedAveraging(int radius) {
    this.radius = radius;
    maxProduct = Math.max(1, radius * radius / 2);
    ofX = new double[radius + 1];
    ofY = new double[radius + 1];
    ofProduct = new double[2 * maxProduct + 1];
  }

  @Override
  public double weigh(int slot, Guide guide, Neighbours neighbours) {
    Direction direction = guide.at(slot);
    double a = direction.mu() / radius * direction.y();
    double b = -direction.mu() / radius * direction.x();
    // Radius 1 may fall back on diagonal neighbours, which lie beyond that bound.
    return direction.mu() <= MAX_FACTORED_MU && radius > 1
        ? weighByFactors(a, b, neighbours)
        : weighFromLargest(a, b, neighbours);
  }

  private double weighByFactors(double a, double b, Neighbours neighbours) {
    raiseToSquares(Math.exp(-0.5 * a * a), ofX);
    raiseToSquares(Math.exp(-0.5 * b * b), ofY);
    raiseToProducts(Math.exp(-a * b));
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      int x = (int) neighbours.dx(index);
      int y = (int) neighbours.dy(index);
      double confinement = ofX[Math.abs(x)] * ofY[Math.abs(y)] * ofProduct[x * y + maxProduct];
      double weight = confinement * neighbours.inverseDistance(index);
      neighbours.setWeight(index, weight);
      total += weight;
    }
    return total;
  }

  private static void raiseToSquares(double base, double[] powers) {
    double power = 1;
    double oddPower = base;
    for (int root = 0; root < powers.length; root++) {
      powers[root] = power;
      power *= oddPower;
      oddPower *= base * base;
    }
  }

  private void raiseToProducts(double base) {
    double inverse = 1 / base;
    double positive = 1;
    double negative = 1;
    for (int product = 0; product <= maxProduct; product++) {
      ofProduct[maxProduct + product] = positive;
      ofProduct[maxProduct - product] = negative;
      positive *= base;
      negative *= inverse;
    }
  }

  /** Measures exponents from the least, so that some weight survives however large μ is. */
  private static double weighFromLargest(double a, double b, Neighbours neighbours) {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < neighbours.count(); index++) {
      double across = a * neighbours.dx(index) + b * neighbours.dy(index);
      double penalty = 0.5 * across * across;
      neighbours.setWeight(index, penalty);
      least = Math.min(least, penalty);
    }
    double total = 0;
    for (int index = 0; index < neighbours.count(); index++) {
      double excess = neighbours.weight(index) - least;
      double weight =
          excess > NEGLIGIBLE_EXPONENT ? 0 : Math.exp(-excess) * neighbours.inverseDistance(index);
      neighbours.setWeight(index, weight);
      total += weight;
    }
    return total;
  }
}
