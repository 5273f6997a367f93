package org.shellfill.strip.cpu;

import static java.util.Comparator.comparingInt;
import static org.shellfill.strip.cpu.FoldedKernels.FOLDS;
import static org.shellfill.strip.cpu.FoldedKernels.TAPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.FoldedKernels.Filter;
import org.shellfill.strip.cpu.Kernels.Slice;

/**
 * One stencil on folded rows: filters over earlier rows, then the sweeps of a semi-implicit one.
 */
final class FoldedUpdate {

  /** Neighbouring taps of one row, the first at (left, dy). */
  private static final class Group {
    final int left;
    final int dy;
    final double[] weights = new double[TAPS];

    Group(int left, int dy) {
      this.left = left;
      this.dy = dy;
    }

    boolean covers(Tap tap) {
      return tap.dy() == dy && tap.dx() < left + TAPS;
    }

    Filter on(Rows rows, int row) {
      return new Filter(rows.get(row + dy).from(left * FOLDS), weights);
    }
  }

  private final FoldedKernels kernels;
  private final List<Group> groups;
  private final List<Recurrence> sweeps;
  private final int depth;
  private final int reach;

  FoldedUpdate(Stencil stencil, FoldedKernels kernels) {
    FactoredStencil factored = FactoredStencil.of(stencil);
    this.kernels = kernels;
    groups = grouped(factored.below());
    sweeps = factored.sweeps();
    Stencil pruned = stencil.pruned();
    depth = pruned.depth();
    reach = pruned.reach();
  }

  private static List<Group> grouped(List<Tap> taps) {
    List<Group> groups = new ArrayList<>();
    Group last = null;
    for (Tap tap : taps.stream().sorted(comparingInt(Tap::dy).thenComparingInt(Tap::dx)).toList()) {
      if (last == null || !last.covers(tap)) {
        last = new Group(tap.dx(), tap.dy());
        groups.add(last);
      }
      last.weights[tap.dx() - last.left] = tap.weight();
    }
    return groups;
  }

  /** How many rows down the stencil reads. */
  int depth() {
    return depth;
  }

  /** How many positions to either side the stencil reads. */
  int reach() {
    return reach;
  }

  /** How many positions beyond a row's ends {@link #fill} loads. */
  int padding() {
    return reach + TAPS;
  }

  /** How far the sweeps carry a value along its row, or {@code most} if that is less. */
  int memory(int most) {
    return sweeps.stream().mapToInt(sweep -> PeriodicSweep.memory(sweep, most)).max().orElse(0);
  }

  void fill(Rows rows, int row, int positions) {
    Slice out = rows.get(row);
    Filter[] filters = new Filter[groups.size()];
    Arrays.setAll(filters, index -> groups.get(index).on(rows, row));
    kernels.filter(filters, out, positions);
    for (Recurrence sweep : sweeps) {
      kernels.sweep(sweep, out, positions);
    }
  }
}
