package org.shellfill.theory;

import java.util.HashSet;
import java.util.Set;
import org.shellfill.stencil.Scheme;
import org.shellfill.theory.AngularSpectrum.Pixel;

/** The pixels that can carry equivalent weight, whatever the guide (HHS 2018, eq. 15 and 29). */
public final class DilatedBall {

  private DilatedBall() {}

  /** The ball with the eight neighbours of each of its pixels (eq. 15). */
  public static Set<Pixel> whole(int radius) {
    return upToRow(radius, radius + 1);
  }

  /** The half ball that a scheme reads, dilated within the same rows (eq. 27 and 28). */
  public static Set<Pixel> readBy(Scheme scheme, int radius) {
    return upToRow(radius, scheme.highestRow());
  }

  private static Set<Pixel> upToRow(int radius, int highestRow) {
    Set<Pixel> dilated = new HashSet<>();
    for (int y = -radius - 1; y <= highestRow; y++) {
      for (int x = -radius - 1; x <= radius + 1; x++) {
        // Of the pixel's neighbours in the permitted rows, the one nearest the origin decides.
        int nearestX = x - Integer.signum(x);
        int nearestY = Math.min(y - Integer.signum(y), highestRow);
        if (nearestX * nearestX + nearestY * nearestY <= radius * radius) {
          dilated.add(new Pixel(x, y));
        }
      }
    }
    return Set.copyOf(dilated);
  }
}
