package org.shellfill.strip.cpu;

import java.util.List;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Offset;
import org.shellfill.strip.cpu.Kernels.Cell;
import org.shellfill.strip.cpu.Kernels.Ghost;

/**
 * Guidefill's rotated ball as it turns with the smooth field. Its points keep their weights (HHS
 * 2018, eq. 6) and change only their cells and their availability.
 *
 * <p>The field is steeper than 35°, so the point two steps back along it is always available. No
 * weight needs rescaling against underflow, and points far lighter than that one can be left out.
 */
final class TurningBall {

  private static final double NEGLIGIBLE = 0x1p-60;

  private record Point(int along, int across, double weight) {}

  private final Method method;
  private final List<Point> points;

  TurningBall(Method method) {
    this.method = method;
    points =
        method.neighbourhood().points(method.radius(), new Offset(0, 1)).stream()
            .map(neighbour -> weigh(neighbour, method))
            .filter(point -> point.weight() > NEGLIGIBLE)
            // Ahead on the guide or to its left is above the pixel, at any angle of the field.
            .filter(point -> point.along() <= 0 || point.across() < 0)
            .toList();
  }

  private static Point weigh(Neighbour neighbour, Method method) {
    double factor = method.weight().factor(neighbour, method.radius());
    double exponent = method.weight().exponent(neighbour, method.radius());
    return new Point(
        (int) neighbour.along(), (int) neighbour.across(), factor * StrictMath.exp(exponent));
  }

  /**
   * Whether no point changes its cell or its availability between two guides. The ends decide: a
   * coordinate turns back only where the other one passes zero, which is a change of cell.
   */
  boolean staysPut(Offset first, Offset last) {
    for (Point point : points) {
      Offset from = position(point, first);
      Offset to = position(point, last);
      if (Math.floor(from.dx()) != Math.floor(to.dx())
          || Math.floor(from.dy()) != Math.floor(to.dy())
          || method.scheme().reads(from) != method.scheme().reads(to)) {
        return false;
      }
    }
    return true;
  }

  /** The available points for a pixel of {@code row}, with weights that sum to one. */
  Ghost[] ghosts(Offset guide, Rows rows, int row) {
    double total = 0;
    int count = 0;
    for (Point point : points) {
      if (method.scheme().reads(position(point, guide))) {
        total += point.weight();
        count++;
      }
    }
    Ghost[] ghosts = new Ghost[count];
    for (Point point : points) {
      Offset position = position(point, guide);
      if (method.scheme().reads(position)) {
        Cell cell = cellOf(position);
        ghosts[--count] =
            new Ghost(
                point.along(),
                point.across(),
                point.weight() / total,
                cell,
                rows.get(row + cell.bottom()).from(cell.left()),
                rows.get(row + cell.bottom() + 1).from(cell.left()));
      }
    }
    return ghosts;
  }

  /** A point on the highest readable row takes the cell below, so that nothing above is read. */
  private Cell cellOf(Offset position) {
    int bottom = Math.min((int) Math.floor(position.dy()), method.scheme().highestRow() - 1);
    return new Cell((int) Math.floor(position.dx()), bottom);
  }

  /** Rounds exactly as the neighbourhood does, because the last bit can decide availability. */
  private static Offset position(Point point, Offset guide) {
    return new Offset(
            point.along() * guide.dx() - point.across() * guide.dy(),
            point.along() * guide.dy() + point.across() * guide.dx())
        .snapped();
  }
}
