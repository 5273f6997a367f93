package org.shellfill.experiment.spectrum;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.StretchedDot;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.DilatedBall;

/** One method's lines for many guides, all from the same dot (HHS 2018, Figures 5 and 20). */
record Fan(MethodName method, int radius, double mu, List<Double> guides) {

  static final int ROWS = 64;
  static final int DOT_COLUMN = 80;
  static final int WIDTH = 2 * DOT_COLUMN + 1;

  /** The inpainted angle for each guide. */
  double[] lines(StripBackend backend) {
    return guides.stream().mapToDouble(guide -> Lines.measure(stencil(guide), backend)).toArray();
  }

  /** The most ink that any one fill leaves on each pixel in view, bottom row first. */
  double[][] superposed(StripBackend backend) {
    double[][] darkest = new double[ROWS][WIDTH];
    for (double guide : guides) {
      List<double[]> rows = backend.fill(scene(guide), IntStream.rangeClosed(1, ROWS).toArray());
      for (int row = 0; row < ROWS; row++) {
        for (int column = 0; column < WIDTH; column++) {
          darkest[row][column] = Math.max(darkest[row][column], rows.get(row)[column]);
        }
      }
    }
    return darkest;
  }

  /** The dot, on a strip so wide that the line does not wrap round into view. */
  Strip scene(double guide) {
    Angle angle = Angle.degrees(guide);
    double columnsARow = Math.max(radius, Math.abs(angle.cos() / angle.sin()));
    return StretchedDot.scene(stencil(guide), 2 * (WIDTH + (int) (ROWS * columnsARow)), DOT_COLUMN);
  }

  /** The pixels that the paper draws over this fan. */
  Collection<Pixel> support() {
    return method == MethodName.COHERENCE_TRANSPORT
        ? new Shape(Neighbourhood.BALL, radius).pixels()
        : DilatedBall.readBy(method.method(radius, mu).scheme(), radius);
  }

  private Stencil stencil(double guide) {
    return method.method(radius, mu).stencil(Angle.degrees(guide));
  }
}
