package org.shellfill.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;

/**
 * Pure transport into a rectangular hole (BM 2007, Theorem 3). The skeleton cuts the hole into one
 * component for each side, in which colour flows in a straight line. Places are measured from the
 * centre, with y up.
 */
public final class RectangleLimit {

  /** A straight piece of the skeleton. Colour crosses a transparent one; others carry shocks. */
  public record Arc(Offset from, Offset to, boolean transparent) {}

  private record Side(Offset normal, double distance, Offset flow) {
    double depth(Offset place) {
      return distance + dot(normal, place);
    }

    /** How much faster this side's flow gains depth from the other side than from its own. */
    double escapeFrom(Side other) {
      return dot(flow, other.normal) - dot(flow, normal);
    }
  }

  private final double halfWidth;
  private final double halfHeight;

  /** Bottom, right, top and left. */
  private final List<Side> sides;

  /**
   * The limit for a constant guide, in a hole that is at least as wide as it is high.
   *
   * @param corner the top right corner
   * @param transport the direction, from 0° to 180°, that a guide gives above a level boundary
   */
  public RectangleLimit(Offset corner, Angle guide, UnaryOperator<Angle> transport) {
    halfWidth = corner.dx();
    halfHeight = corner.dy();
    if (!(halfHeight > 0 && halfWidth >= halfHeight)) {
      throw new IllegalArgumentException("the hole must be at least as wide as it is high");
    }
    List<Side> turned = new ArrayList<>();
    for (int turn = 0; turn < 360; turn += 90) {
      Angle flow = transport.apply(Angle.degrees(guide.degrees() - turn).asLine());
      turned.add(
          new Side(
              Angle.degrees(turn + 90).unit(),
              turn % 180 == 0 ? halfHeight : halfWidth,
              Angle.degrees(turn + flow.degrees()).unit()));
    }
    sides = List.copyOf(turned);
  }

  /** The middle line, then the diagonals counter-clockwise from the bottom right. */
  public List<Arc> skeleton() {
    Offset right = new Offset(halfWidth - halfHeight, 0);
    Offset left = new Offset(halfHeight - halfWidth, 0);
    return List.of(
        new Arc(left, right, isTransparent(0, 2)),
        new Arc(new Offset(halfWidth, -halfHeight), right, isTransparent(0, 1)),
        new Arc(new Offset(halfWidth, halfHeight), right, isTransparent(1, 2)),
        new Arc(new Offset(-halfWidth, halfHeight), left, isTransparent(2, 3)),
        new Arc(new Offset(-halfWidth, -halfHeight), left, isTransparent(3, 0)));
  }

  /** The point of the boundary whose colour reaches this place in the hole. */
  public Offset foot(Offset place) {
    Side own = Collections.min(sides, Comparator.comparingDouble(side -> side.depth(place)));
    return trace(place, own, sides.size());
  }

  /** Goes back along the flow, to the boundary or to the arc by which it entered the component. */
  private Offset trace(Offset place, Side own, int crossingsLeft) {
    double length = own.depth(place) / dot(own.flow(), own.normal());
    Side next = own;
    for (Side other : sides) {
      double escape = own.escapeFrom(other);
      double toArc = (other.depth(place) - own.depth(place)) / escape;
      if (crossingsLeft > 0 && escape > 0 && toArc < length) {
        length = toArc;
        next = other;
      }
    }
    Offset end =
        new Offset(place.dx() - length * own.flow().dx(), place.dy() - length * own.flow().dy());
    return next.equals(own) ? end : trace(end, next, crossingsLeft - 1);
  }

  private boolean isTransparent(int one, int other) {
    return sides.get(one).escapeFrom(sides.get(other)) > 0
        || sides.get(other).escapeFrom(sides.get(one)) > 0;
  }

  private static double dot(Offset a, Offset b) {
    return a.dx() * b.dx() + a.dy() * b.dy();
  }
}
