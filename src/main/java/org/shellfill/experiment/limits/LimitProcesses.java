package org.shellfill.experiment.limits;

import java.util.ArrayList;
import java.util.List;
import org.shellfill.experiment.setup.Ink;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;

/** Draws what each limit does to a pixel's neighbourhood (the subject of HHS 2018, Figure 9). */
final class LimitProcesses {

  /** Lengths are in the dots of the drawing. */
  private static final int SIDE = 320;

  private static final int FIRST_EPSILON = 128;
  private static final int FIRST_RADIUS = 4;
  private static final int FIRST_PIXEL = FIRST_EPSILON / FIRST_RADIUS;
  private static final List<Integer> SHRINKINGS = List.of(1, 2, 4, 8);

  /** Pixels too small to see. */
  private static final int CONTINUUM = 1;

  private LimitProcesses() {}

  static Figure figure() {
    List<Picture> panels = new ArrayList<>();
    for (int by : SHRINKINGS) {
      panels.add(
          ball(
              "1. h → 0: r = " + FIRST_RADIUS * by,
              FIRST_PIXEL / by,
              FIRST_RADIUS * by,
              Colour.SKY_BLUE));
    }
    for (int by : SHRINKINGS) {
      panels.add(
          ball("2. then ε → 0: " + epsilon(by), CONTINUUM, FIRST_EPSILON / by, Colour.SKY_BLUE));
    }
    for (int by : SHRINKINGS) {
      panels.add(ball("Fixed r = 4: " + epsilon(by), FIRST_PIXEL / by, FIRST_RADIUS, Colour.BLACK));
    }
    return Figure.named("limit-processes")
        .titled("Two ways to the continuum")
        .captioned(
            "The ball round one pixel, darker where it is known. Bornemann and März refine the pixels"
                + " in a fixed ball (top), and then shrink the smooth ball (middle). The fixed-ratio"
                + " limit shrinks both together, so the ball keeps its few pixels (bottom).")
        .columns(SHRINKINGS.size())
        .with(panels);
  }

  private static String epsilon(int shrinking) {
    return shrinking == 1 ? "ε" : "ε/" + shrinking;
  }

  private static Picture ball(String title, int pixel, int radius, Colour colour) {
    Ink ink = new Ink(colour);
    int origin = (SIDE - pixel) / 2;
    return Picture.of(
        title,
        SIDE,
        SIDE,
        (x, y) -> {
          int column = Math.floorDiv(x - origin, pixel);
          int depth = Math.floorDiv(y - origin, pixel);
          double chequer = pixel == CONTINUUM ? 0 : 0.08 * Math.floorMod(column + depth, 2);
          if (column == 0 && depth == 0) {
            return ink.onInpainted(1);
          }
          boolean inBall = column * column + depth * depth <= radius * radius;
          return depth > 0
              ? ink.onKnown(chequer + (inBall ? 0.7 : 0))
              : ink.onInpainted(chequer + (inBall ? 0.3 : 0));
        });
  }
}
