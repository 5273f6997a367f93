package org.shellfill.experiment.leastblur;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.Names;
import org.shellfill.harness.data.Colour;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.LeastBlurStencil;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Transport;

/** A step from 0 to 1 along the guide, carried up a strip by one kind of stencil. */
record Edge(Kind kind, int radius, double mu, double degrees, int rows) {

  private static final int PROFILE_SAMPLES = 81;

  /** Both kinds of ghost pixel are semi-implicit Guidefill's, which does not kink. */
  enum Kind {
    BILINEAR("Bilinear ghost pixels", MethodName.SEMI_IMPLICIT_GUIDEFILL.colour()),
    CUBIC("Cubic ghost pixels", Colour.PURPLE),
    LEAST_BLUR(MethodName.LEAST_BLUR.label(), MethodName.LEAST_BLUR.colour());

    final String label;
    final Colour colour;

    Kind(String label, Colour colour) {
      this.label = label;
      this.colour = colour;
    }

    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** A pixel of the last row, in columns from the middle of the edge. */
  record Sample(int column, double value) {}

  /**
   * The edge in the last row.
   *
   * @param rise the columns in which it climbs from 0.1 to 0.9
   * @param overshoot how far the row leaves the range from 0 to 1
   */
  record Shape(double rise, double overshoot, List<Sample> profile) {}

  Shape measure(StripBackend backend) {
    int width = width();
    // The step is one pixel wide, and lies so that it arrives in the middle of the last row.
    double cotangent = Transport.cotangent(bilinear());
    Strip.KnownPixels step =
        (x, y) -> {
          double past = Math.IEEEremainder(x - width / 2.0 + (rows - y) * cotangent, width);
          return Math.max(0, Math.min(1, 0.5 + Math.min(past, width / 2.0 - past)));
        };
    double[] row =
        kind == Kind.CUBIC
            ? SignedFill.row(CubicGhosts.taps(ghosts()), width, step, rows)
            : backend.fill(new Strip(width, new Rule.Uniform(stencil()), step), rows).get(0);
    double overshoot =
        Arrays.stream(row).map(value -> Math.max(value - 1, -value)).max().orElseThrow();
    return new Shape(crossing(row, 0.9) - crossing(row, 0.1), Math.max(0, overshoot), profile(row));
  }

  /** Wide enough that the step's return, half a turn on, is out of sight. */
  int width() {
    return 2 * Integer.highestOneBit((int) (24 * (spread() + radius)));
  }

  private double spread() {
    return Blur.deviation(bilinear(), rows) + 1;
  }

  private List<WeightedPoint> ghosts() {
    return Method.semiImplicitGuidefill(radius, mu).points(Angle.degrees(degrees).unit());
  }

  private Stencil bilinear() {
    return Stencil.of(ghosts());
  }

  /** The least-blur stencil follows Guidefill's direction, which at small μ is not the guide. */
  private Stencil stencil() {
    return kind == Kind.BILINEAR
        ? bilinear()
        : LeastBlurStencil.of(radius, Transport.direction(bilinear()));
  }

  /** Where the row passes a level, nearest to the middle. */
  private static double crossing(double[] row, double level) {
    int left = row.length / 2;
    while (left > 0 && row[left] > level) {
      left--;
    }
    while (left < row.length - 2 && row[left + 1] <= level) {
      left++;
    }
    return left + (level - row[left]) / (row[left + 1] - row[left]);
  }

  private List<Sample> profile(double[] row) {
    int half = PROFILE_SAMPLES / 2;
    return IntStream.rangeClosed(-half, half)
        .map(sample -> (int) Math.round(3 * spread() * sample / half))
        .distinct()
        .mapToObj(column -> new Sample(column, row[row.length / 2 + column]))
        .toList();
  }
}
