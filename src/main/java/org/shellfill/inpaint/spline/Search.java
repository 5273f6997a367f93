package org.shellfill.inpaint.spline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/** Looks along one stretch of the ring for edges, and continues each into the hole. */
final class Search {

  /** The least slope of an edge, in grey levels a pixel. A sharp step has half its height. */
  private static final double THRESHOLD = 10;

  /** Below this, a pixel is in a corner or in noise. */
  private static final double COHERENCE = 0.8;

  /** An edge that can be followed for fewer steps is texture. */
  private static final int SHORTEST_EDGE = 3;

  /** The slope times the length that an edge needs if it is not found again beyond the hole. */
  private static final double EVIDENCE = 250;

  /** An edge must be this many times as long as its way along the hole before it enters. */
  private static final double GRAZING = 4;

  /** This many steps fix the direction even of a staircase to about a degree. */
  private static final int RELIABLE_LENGTH = 32;

  private static final int LONGEST_TRACE = 128;

  /** The first and last steps from the ring at which a line is in the hole. */
  private record Crossing(int entry, int exit) {}

  private final Canvas canvas;
  private final Band band;
  private final Ring ring;
  private final Annulus annulus;
  private final BitSet traced = new BitSet();
  private final List<Spline> splines = new ArrayList<>();

  Search(Canvas canvas, Ring ring, Annulus annulus) {
    this.canvas = canvas;
    this.ring = ring;
    this.annulus = annulus;
    band = canvas.band();
  }

  /** The splines that start at the ring's pixels with these indices. */
  List<Spline> along(int from, int to) {
    for (int index = from; index < to; index++) {
      int slot = ring.slots()[index];
      if (!traced.get(slot) && annulus.isRidge(slot, THRESHOLD)) {
        Tensor structure = annulus.structure(slot);
        if (structure.coherence() > COHERENCE) {
          trace(slot, structure.tangent());
        }
      }
    }
    return splines;
  }

  private void trace(int slot, Point tangent) {
    int x = band.x(slot);
    int y = band.y(slot);
    EdgeTrace edge = new EdgeTrace(canvas.damage(), x, y, tangent);
    edge.follow(passage(x, y, tangent));
    if (edge.length() >= SHORTEST_EDGE) {
      for (int step = edge.firstStep(); edge.covers(step); step++) {
        traced.set(slot(edge.at(step)));
      }
      double slope = Math.sqrt(annulus.gradient(slot).trace());
      for (int sign = -1; sign <= 1; sign += 2) {
        end(edge, sign, slope)
            .ifPresent(end -> splines.add(Spline.line(edge.at(0).rounded(), end.rounded())));
      }
    }
  }

  /** How far a line stays inside the ring. The longer that is, the better it must be aimed. */
  private int passage(int x, int y, Point tangent) {
    int length = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int step = sign; length < LONGEST_TRACE; step += sign) {
        if (!ring.encloses(slot(new Point(x + step * tangent.x(), y + step * tangent.y())))) {
          break;
        }
        length++;
      }
    }
    return length;
  }

  /** Where an edge's spline ends, if the edge deserves one in this direction. */
  private Optional<Point> end(EdgeTrace edge, int sign, double slope) {
    Crossing crossing = crossing(edge, sign);
    if (crossing.exit() == 0 || grazes(edge, crossing)) {
      return Optional.empty();
    }
    Optional<Point> resumption = edge.resumption(sign * (crossing.exit() + Ring.DISTANCE));
    if (resumption.isPresent() || slope * edge.length() < EVIDENCE) {
      return resumption;
    }
    // An edge that was seen to end is trusted for no more than its own length.
    int trusted = edge.ended() ? crossing.entry() + edge.length() : Integer.MAX_VALUE;
    return Optional.of(edge.at(sign * Math.min(crossing.exit(), trusted)));
  }

  /** Whether an edge runs beside the hole for longer than its direction can be relied on. */
  private static boolean grazes(EdgeTrace edge, Crossing crossing) {
    boolean reliable = !edge.ended() && edge.length() >= RELIABLE_LENGTH;
    return !reliable && GRAZING * (crossing.entry() - Ring.DISTANCE) > edge.length();
  }

  /** Both steps are zero if the line leaves the ring before it meets the hole. */
  private Crossing crossing(EdgeTrace edge, int sign) {
    int entry = 0;
    int exit = 0;
    for (int step = 1; exit == 0 || step == exit + 1; step++) {
      int slot = slot(edge.at(sign * step));
      if (canvas.isUnfilled(slot)) {
        entry = entry == 0 ? step : entry;
        exit = step;
      } else if (slot == Band.OUTSIDE || !(ring.encloses(slot) || edge.covers(sign * step))) {
        break;
      }
    }
    return new Crossing(entry, exit);
  }

  private int slot(Point point) {
    return band.slot(EdgeTrace.nearest(point.x()), EdgeTrace.nearest(point.y()));
  }
}
