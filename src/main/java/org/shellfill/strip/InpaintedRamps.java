package org.shellfill.strip;

import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;

/**
 * Measures a direct stencil's transport direction from two inpainted images, one whose known pixels
 * hold their own x and one their own y. A filled pixel then holds the mean position that its colour
 * came from, and by Wald's identity that lies on the line of transport at any depth.
 *
 * <p>A few rows are therefore enough, and the cost grows like r³ where that of {@link StretchedDot}
 * grows like r⁴.
 */
public final class InpaintedRamps {

  /** Enough for the last row to read rows that were themselves filled. */
  private static final int ROWS = 3;

  private InpaintedRamps() {}

  /** The angle of the line from a filled pixel to the mean source of its colour. */
  public static Angle measure(Stencil stencil, StripBackend backend) {
    if (stencil.isSemiImplicit()) {
      throw new IllegalArgumentException(
          "a semi-implicit row reads right round the strip, where a ramp has a jump");
    }
    int centre = halfWidth(stencil.reach());
    Rule rule = new Rule.Uniform(stencil);
    Strip across = new Strip(2 * centre, rule, (column, row) -> column - centre);
    Strip down = new Strip(2 * centre, rule, (column, row) -> row - ROWS);
    return Angle.ofLine(
        new Offset(
            backend.fill(across, ROWS).get(0)[centre], backend.fill(down, ROWS).get(0)[centre]));
  }

  /** How many pixels a measurement fills for a stencil of this reach. */
  public static int pixels(int reach) {
    return 2 * ROWS * 2 * halfWidth(reach);
  }

  /** Keeps the seam out of the middle pixel's reach, with a pixel a row to spare. */
  private static int halfWidth(int reach) {
    return ROWS * (reach + 1);
  }
}
