package org.shellfill.experiment.quality;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.harness.Names;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;
import org.shellfill.inpaint.spline.Point;

/** Kinds of damage. Drawn marks have fixed sizes in pixels, so a larger picture gets more marks. */
enum MaskKind {
  /** Whatever masks lie beside the user's photographs. */
  GIVEN,
  SCRATCHES,
  TEXT,
  DISCS,
  /** Each pixel is lost with probability 0.8 (BM 2007, Figure 17). */
  IMPULSE_NOISE,
  /** Only one row and one column in six are kept (BM 2007, Figure 15). */
  GRID;

  /** On a picture at least this wide and high, every kind loses some pixels and keeps some. */
  static final int LEAST_SIDE = 32;

  private static final int PIXELS_A_SCRATCH = 4000;
  private static final int LINE_SPACING = 30;
  private static final int LETTER_SPACING = 12;
  private static final int DISC_CELL = 48;

  Mask draw(Size size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return switch (this) {
      case GIVEN -> throw new IllegalStateException("given masks are read, not drawn");
      case SCRATCHES -> scratches(new Pen(size), random);
      case TEXT -> text(new Pen(size), random);
      case DISCS -> discs(new Pen(size), random);
      case IMPULSE_NOISE -> Mask.of(size, (x, y) -> random.nextDouble() < 0.8);
      case GRID -> Mask.of(size, (x, y) -> x % 6 != 0 && y % 6 != 0);
    };
  }

  /** Gently bent lines, 2 to 5 pixels wide and 80 long. */
  private static Mask scratches(Pen pen, SplittableRandom random) {
    for (int scratch = 0; scratch <= pen.size.pixels() / PIXELS_A_SCRATCH; scratch++) {
      Point from = new Point(random.nextInt(pen.size.width()), random.nextInt(pen.size.height()));
      double width = random.nextDouble(2, 5);
      double heading = random.nextDouble(2 * Math.PI);
      for (int step = 0; step < 10; step++) {
        heading += random.nextDouble(-0.2, 0.2);
        Point to =
            new Point(
                from.x() + 8 * StrictMath.cos(heading), from.y() + 8 * StrictMath.sin(heading));
        pen.stroke(from, to, width);
        from = to;
      }
    }
    return pen.mask();
  }

  /** Lines of words, whose letters join points of a 3 × 3 lattice. */
  private static Mask text(Pen pen, SplittableRandom random) {
    for (int top = 8; top < pen.size.height(); top += LINE_SPACING) {
      int lettersLeft = random.nextInt(2, 8);
      for (int left = 4; left < pen.size.width(); left += LETTER_SPACING) {
        if (lettersLeft-- == 0) {
          lettersLeft = random.nextInt(2, 8);
          continue;
        }
        Point from = new Point(left + 3.5 * random.nextInt(3), top);
        for (int row : new int[] {2, random.nextInt(3), random.nextInt(3)}) {
          Point to = new Point(left + 3.5 * random.nextInt(3), top + 6.5 * row);
          pen.stroke(from, to, 2.5);
          from = to;
        }
      }
    }
    return pen.mask();
  }

  /** One disc, 12 to 24 pixels across, in each cell of a grid. */
  private static Mask discs(Pen pen, SplittableRandom random) {
    for (int top = 0; top < pen.size.height(); top += DISC_CELL) {
      for (int left = 0; left < pen.size.width(); left += DISC_CELL) {
        Point centre = new Point(left + random.nextDouble(13, 35), top + random.nextDouble(13, 35));
        pen.stroke(centre, centre, random.nextDouble(12, 24));
      }
    }
    return pen.mask();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }

  /** Collects strokes, at a cost that follows their area and not the picture's. */
  private static final class Pen {
    private final Size size;
    private final BitSet inked = new BitSet();

    Pen(Size size) {
      this.size = size;
    }

    void stroke(Point from, Point to, double width) {
      Shape stroke = Shape.stroke(from, to, width);
      int reach = (int) (Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y()) + width) + 1;
      for (int y = (int) from.y() - reach; y <= from.y() + reach; y++) {
        for (int x = (int) from.x() - reach; x <= from.x() + reach; x++) {
          if (size.contains(x, y) && stroke.distance(x, y) < 0) {
            inked.set(y * size.width() + x);
          }
        }
      }
    }

    Mask mask() {
      return Mask.of(size, (x, y) -> inked.get(y * size.width() + x));
    }
  }
}
