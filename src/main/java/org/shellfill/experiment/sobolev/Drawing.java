package org.shellfill.experiment.sobolev;

import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.harness.Names;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.stencil.Angle;

/** The two-tone pictures of SB 2022. The paper gives no sizes but the chessboard's squares. */
enum Drawing implements Problem {
  /** Figure 19, with one lost pixel at each of the 100 places in the board's period. */
  CHESSBOARD_PIXELS(114),
  /** Figure 22. */
  CHESSBOARD(50),
  /** Figure 8. */
  LINE(61),
  /** Figure 9: the hole hides the top corner, and lies off its axis. */
  TRIANGLE(61),
  /** Figures 7 and 18: the hole is the triangle that the eye adds. */
  KANIZSA(91);

  private static final double INK = 40;
  private static final double PAPER = 230;
  private static final int SQUARE = 5;
  private static final double KANIZSA_RADIUS = 32;

  private final int side;

  Drawing(int side) {
    this.side = side;
  }

  /** The pixels that are nearer to the ink than to the paper. */
  static Mask inked(Image image) {
    return Mask.of(image.size(), (x, y) -> image.sample(x, y, 0) < (INK + PAPER) / 2);
  }

  @Override
  public Image truth() {
    Mask ink = ink();
    Paint paint = (x, y, channel) -> ink.contains(x, y) ? INK : PAPER;
    return paint.inGrey(size());
  }

  @Override
  public Mask hole() {
    return switch (this) {
      case CHESSBOARD_PIXELS -> Mask.of(size(), (x, y) -> x % 11 == 7 && y % 11 == 7);
      case CHESSBOARD -> Shape.box(centre(), 14, 12).mask(size());
      case LINE -> Shape.box(centre(), 31, 21).mask(size());
      case TRIANGLE -> Shape.box(new Point(33, 15), 27, 21).mask(size());
      case KANIZSA -> triangle(centre(), KANIZSA_RADIUS, 0).mask(size());
    };
  }

  private Mask ink() {
    return switch (this) {
      case CHESSBOARD_PIXELS, CHESSBOARD ->
          Mask.of(size(), (x, y) -> (x / SQUARE + y / SQUARE) % 2 == 0);
      case LINE -> Shape.stripe(centre(), Angle.degrees(0), 3).mask(size());
      case TRIANGLE -> triangle(new Point(30, 39), 29, 0).mask(size());
      case KANIZSA -> kanizsa().mask(size());
    };
  }

  private Shape kanizsa() {
    Shape figure = triangle(centre(), KANIZSA_RADIUS, 180).outline(3);
    for (int corner = 0; corner < 3; corner++) {
      figure = figure.or(Shape.disc(corner(centre(), KANIZSA_RADIUS, 120 * corner), 9));
    }
    return figure;
  }

  /** Equilateral, with its corners on a circle; it points up unless it is turned. */
  private static Shape triangle(Point centre, double radius, double turn) {
    Shape inside = (x, y) -> Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 3; corner++) {
      double angle = turn + 120 * corner;
      inside = inside.and(Shape.below(corner(centre, radius, angle), Angle.degrees(angle - 60)));
    }
    return inside;
  }

  private static Point corner(Point centre, double radius, double degreesFromTop) {
    Angle angle = Angle.degrees(degreesFromTop);
    return new Point(centre.x() - radius * angle.sin(), centre.y() - radius * angle.cos());
  }

  private Size size() {
    return new Size(side, side);
  }

  private Point centre() {
    return Shape.centreOf(size());
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
