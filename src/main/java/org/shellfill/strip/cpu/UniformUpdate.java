package org.shellfill.strip.cpu;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Term;

/**
 * One stencil everywhere: an average of earlier rows, then the sweeps of a semi-implicit one.
 *
 * <p>Most sweeps forget their state to rounding within a few dozen pixels. A span can then be
 * solved on its own, in a window with that much margin, and the row can be shared among threads.
 */
final class UniformUpdate implements RowUpdate {

  /** A window's margins are swept in vain, so they must be a small part of the row. */
  private static final int MIN_MARGINS_A_ROW = 128;

  private final Kernels kernels;
  private final int width;
  private final int stencilReach;
  private final List<Tap> taps;
  private final List<PeriodicSweep> sweeps;
  private final int margin;
  private final Map<Thread, double[]> windows = new ConcurrentHashMap<>();

  UniformUpdate(Stencil stencil, int width, Kernels kernels) {
    FactoredStencil factored = FactoredStencil.of(stencil);
    this.kernels = kernels;
    this.width = width;
    stencilReach = stencil.reach();
    taps = factored.below();
    sweeps = factored.sweeps().stream().map(one -> new PeriodicSweep(one, width, kernels)).toList();
    margin = sweeps.stream().mapToInt(PeriodicSweep::memory).max().orElse(0);
  }

  @Override
  public int reach() {
    return stencilReach + (isLocal() ? margin : 0);
  }

  @Override
  public boolean isLocal() {
    return margin <= width / MIN_MARGINS_A_ROW;
  }

  @Override
  public void fillSpan(Rows rows, int row, int from, int to) {
    Slice span = rows.get(row).from(from);
    if (sweeps.isEmpty()) {
      kernels.weightedSum(terms(rows, row), from, span, to - from);
      return;
    }
    int length = to - from + 2 * margin;
    Slice window = window();
    kernels.weightedSum(terms(rows, row), from - margin, window, length);
    for (PeriodicSweep sweep : sweeps) {
      sweep.runFromRest(window, length);
    }
    window.from(margin).copyTo(span, to - from);
  }

  @Override
  public void fillRow(Rows rows, int row) {
    kernels.weightedSum(terms(rows, row), 0, rows.get(row), width);
    for (PeriodicSweep sweep : sweeps) {
      sweep.solve(rows.get(row));
    }
    rows.wrap(row);
  }

  private Term[] terms(Rows rows, int row) {
    Term[] terms = new Term[taps.size()];
    for (int index = 0; index < terms.length; index++) {
      Tap tap = taps.get(index);
      terms[index] = rows.get(row + tap.dy()).from(tap.dx()).times(tap.weight());
    }
    return terms;
  }

  /** This thread's window, with room for a sweep's state on either side. */
  private Slice window() {
    double[] values =
        windows.computeIfAbsent(Thread.currentThread(), thread -> new double[width + 2 * reach()]);
    return new Slice(values, stencilReach);
  }
}
