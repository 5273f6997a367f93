package org.shellfill.stencil;

/**
 * The weight of a neighbour, as factor·exp(exponent).
 *
 * <p>The two parts stay apart so that the largest exponent can be subtracted first: at μ = 100 and
 * r = 3, one pixel off the guide weighs e<sup>-555</sup>. A single logarithm would not do, since a
 * huge exponent rounds the factor away.
 */
public interface Weight {

  /** A non-negative, finite number. */
  double factor(Neighbour neighbour, int radius);

  default double exponent(Neighbour neighbour, int radius) {
    return 0;
  }

  /** März's weight, which favours the line through the guide as μ grows (HHS 2018, eq. 6). */
  record Guided(double mu) implements Weight {

    /** Keeps μ² finite. */
    private static final double MAX_MU = 1e150;

    public Guided {
      if (!(mu >= 0 && mu <= MAX_MU)) {
        throw new IllegalArgumentException("mu must be from 0 to 1e150, not " + mu);
      }
    }

    @Override
    public double factor(Neighbour neighbour, int radius) {
      return 1 / neighbour.distance();
    }

    @Override
    public double exponent(Neighbour neighbour, int radius) {
      double scaled = mu * neighbour.across() / radius;
      return -0.5 * scaled * scaled;
    }
  }

  /** The Gaussian of HHS 2018, eq. 87. As printed, it peaks up and to the right of the pixel. */
  record OffsetGaussian() implements Weight {

    @Override
    public double factor(Neighbour neighbour, int radius) {
      return 1;
    }

    @Override
    public double exponent(Neighbour neighbour, int radius) {
      double x = 0.5 - neighbour.offset().dx() / radius;
      double y = 0.5 - neighbour.offset().dy() / radius;
      return -5 * (x * x + y * y);
    }
  }

  /**
   * Telea's product of direction, distance and level terms (HHS 2018, section 3), for a straight
   * boundary below the pixel. It ignores the guide.
   */
  record Telea() implements Weight {

    @Override
    public double factor(Neighbour neighbour, int radius) {
      double depth = Math.abs(neighbour.offset().dy());
      double distance = neighbour.distance();
      double direction = depth / distance;
      return direction / (distance * distance) / (1 + depth);
    }
  }
}
