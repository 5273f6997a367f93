package org.shellfill.walk;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

/**
 * A walk that starts in column 0, steps to a stencil's taps with their weights as probabilities,
 * and stops on reaching row 0 or below (HHS 2018, eq. 43 and 44). Columns do not wrap round.
 *
 * <p>The exact laws carry probability down from the start, whereas an inpainter carries colour up
 * from the boundary. The two share only the stencil.
 */
public final class StoppedWalk {

  private final Stencil stencil;
  private final int height;

  /** The walk from row {@code height}, which is at least 1. */
  public StoppedWalk(Stencil stencil, int height) {
    if (height < 1) {
      throw new IllegalArgumentException("a walk must start in row 1 or above, not " + height);
    }
    this.stencil = stencil.requireDownwardDrift().pruned();
    this.height = height;
  }

  /** Where the walk stops, exact to rounding: ρ in HHS 2018, eq. 45. */
  public Law law() {
    Sojourn sojourn = new Sojourn(stencil);
    List<Tap> drops = stencil.taps().stream().filter(tap -> tap.dy() < 0).toList();
    double dropChance = stencil.weightWhere(tap -> tap.dy() < 0);
    NavigableMap<Integer, Row> rows = start();
    while (rows.lastKey() > 0) {
      Map.Entry<Integer, Row> top = rows.pollLastEntry();
      Row arrivals = top.getValue().withoutTails();
      Row visits = sojourn.visits(arrivals);
      // All that arrives must leave. Imposing it keeps rounding from building up over the rows.
      double balance = arrivals.total() / (dropChance * visits.total());
      for (Tap tap : drops) {
        rowOf(rows, top.getKey() + tap.dy()).add(visits, tap.dx(), balance * tap.weight());
      }
    }
    return Law.ofRows(rows);
  }

  /** Where the walk is after this many steps, or where it stopped before (HHS 2018, Figure 17). */
  public Law lawAfter(int steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("the number of steps cannot be " + steps);
    }
    NavigableMap<Integer, Row> rows = start();
    for (int step = 0; step < steps && rows.lastKey() > 0; step++) {
      NavigableMap<Integer, Row> next = new TreeMap<>(rows.headMap(0, true));
      for (Map.Entry<Integer, Row> moving : rows.tailMap(1).entrySet()) {
        Row from = moving.getValue().withoutTails();
        for (Tap tap : stencil.taps()) {
          rowOf(next, moving.getKey() + tap.dy()).add(from, tap.dx(), tap.weight());
        }
      }
      rows = next;
    }
    return Law.ofRows(rows);
  }

  /** Runs independent walks. The Mersenne Twister makes a seed mean the same on every JDK. */
  public Sample sample(int walks, long seed) {
    if (walks < 2) {
      throw new IllegalArgumentException("a standard error needs at least 2 walks, not " + walks);
    }
    RandomGenerator random = new MersenneTwister(seed);
    Tap[] taps = stencil.taps().toArray(Tap[]::new);
    NavigableMap<Integer, Row> ends = new TreeMap<>();
    Row oneWalk = new Row(0, 1.0);
    for (int walk = 0; walk < walks; walk++) {
      int column = 0;
      int row = height;
      while (row > 0) {
        Tap step = draw(taps, random.nextDouble());
        column += step.dx();
        row += step.dy();
      }
      rowOf(ends, row).add(oneWalk, column, 1);
    }
    List<Law.Atom> frequencies =
        Law.ofRows(ends).atoms().stream()
            .map(count -> new Law.Atom(count.column(), count.row(), count.probability() / walks))
            .toList();
    return new Sample(new Law(frequencies), walks);
  }

  private static Tap draw(Tap[] taps, double uniform) {
    int index = taps.length - 1;
    for (double passed = taps[index].weight(); passed <= uniform && index > 0; ) {
      passed += taps[--index].weight();
    }
    return taps[index];
  }

  private NavigableMap<Integer, Row> start() {
    return new TreeMap<>(Map.of(height, new Row(0, 1.0)));
  }

  private static Row rowOf(Map<Integer, Row> rows, int row) {
    return rows.computeIfAbsent(row, absent -> new Row(0));
  }
}
