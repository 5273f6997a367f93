package org.shellfill.experiment.quality;

import static org.shellfill.experiment.scene.Ripples.noise;
import static org.shellfill.experiment.scene.Ripples.wave;

import java.util.function.DoubleBinaryOperator;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.harness.Names;
import org.shellfill.image.Image;
import org.shellfill.image.Size;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** Pictures with edges, curves, shading and texture. Shapes grow with the size; grain does not. */
enum Scene {
  /** Curved horizons under a shaded sky, and rough ground. */
  HILLS,
  /** Straight edges at many angles, shaded balls and a ring, on a mottled wall. */
  STILL_LIFE,
  /** Bent stripes, as in wood, and a woven cloth. */
  WOOD;

  Image draw(int side) {
    Paint paint =
        switch (this) {
          case HILLS -> hills(side);
          case STILL_LIFE -> stillLife(side);
          case WOOD -> wood(side);
        };
    return paint.inColour(new Size(side, side));
  }

  private static Paint hills(int side) {
    Paint sky = shaded(0x8FB8E0, (x, y) -> 90.0 * y / side + 22 * noise(x / 40.0, y / 14.0));
    Shape trunk = Shape.stroke(at(0.3, 0.85, side), at(0.27, 0.4, side), 0.035 * side);
    return sky.with(Shape.disc(at(0.75, 0.22, side), 0.11 * side), Paint.rgb(0xFFE9A8))
        .with(Shape.disc(at(0.85, 1.1, side), 0.68 * side), rough(0x5C7390, 8, 9))
        .with(Shape.disc(at(0.1, 1.5, side), 0.92 * side), rough(0x7C9A45, 16, 3))
        .with(trunk, rough(0x4A3320, 10, 2))
        .with(Shape.disc(at(0.27, 0.33, side), 0.16 * side), rough(0x2F5A2C, 26, 4))
        .with(
            Shape.disc(at(1.1, 1.2, side), 0.55 * side).outline(0.07 * side),
            rough(0xD2BC94, 12, 2));
  }

  private static Paint stillLife(int side) {
    Paint wall = shaded(0xD8CDB8, (x, y) -> -80.0 * x / side + 7 * noise(x / 5.0, y / 5.0));
    Paint scene =
        wall.with(Shape.below(at(0.5, 0.68, side), Angle.degrees(8)), rough(0x6B4A32, 14, 3));
    for (int rod = 0; rod < 4; rod++) {
      Point through = at(0.15 + 0.22 * rod, 0.3, side);
      Shape stripe = Shape.stripe(through, Angle.degrees(35 + 33 * rod), 0.04 * side);
      scene = scene.with(stripe, rough(rod % 2 == 0 ? 0x30405A : 0xE8E4DA, 5, 4));
    }
    scene = ball(scene, at(0.33, 0.66, side), 0.19 * side, 0xD0503C);
    scene = ball(scene, at(0.8, 0.8, side), 0.12 * side, 0x58A070);
    return scene.with(
        Shape.disc(at(0.7, 0.35, side), 0.17 * side).outline(0.04 * side), rough(0xE0B030, 8, 6));
  }

  private static Paint wood(int side) {
    Paint rings =
        shaded(
            0xA87848,
            (x, y) ->
                38 * wave((x + 0.45 * y + 14 * noise(x / 60.0, y / 60.0)) / 22)
                    + 8 * noise(x / 2.0, y / 5.0));
    Paint cloth =
        shaded(0x4868A0, (x, y) -> 18 * wave(x / 7.0) * wave(y / 7.0) + 50.0 * (x - y) / side);
    Shape corner = Shape.below(at(0.6, 0.7, side), Angle.degrees(28));
    return ball(rings.with(corner, cloth), at(0.35, 0.35, side), 0.15 * side, 0xE8E8E0);
  }

  /** Lit from the top left. */
  private static Paint ball(Paint behind, Point centre, double radius, int colour) {
    DoubleBinaryOperator light =
        (x, y) -> {
          double dx = (x - centre.x()) / radius + 0.4;
          double dy = (y - centre.y()) / radius + 0.4;
          return 20 - 40 * (dx * dx + dy * dy);
        };
    return behind.with(Shape.disc(centre, radius), shaded(colour, light));
  }

  private static Point at(double across, double down, int side) {
    return new Point(across * side, down * side);
  }

  private static Paint shaded(int colour, DoubleBinaryOperator light) {
    Paint base = Paint.rgb(colour);
    return (x, y, channel) -> base.at(x, y, channel) + light.applyAsDouble(x, y);
  }

  /** A colour that varies by some grey levels, over a grain of some pixels and over five grains. */
  private static Paint rough(int colour, int levels, int grain) {
    return shaded(
        colour,
        (x, y) -> levels * (noise(x / grain, y / grain) + noise(x / grain / 5, y / grain / 5)));
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
