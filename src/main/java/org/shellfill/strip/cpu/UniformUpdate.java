package org.shellfill.strip.cpu;

import java.util.List;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.cpu.Kernels.Term;

/** One stencil everywhere: an average of earlier rows, then the sweeps of a semi-implicit one. */
final class UniformUpdate implements RowUpdate {

  private final Kernels kernels;
  private final int width;
  private final int reach;
  private final List<Tap> taps;
  private final List<PeriodicSweep> sweeps;

  UniformUpdate(Stencil stencil, int width, Kernels kernels) {
    FactoredStencil factored = FactoredStencil.of(stencil);
    this.kernels = kernels;
    this.width = width;
    reach = stencil.reach();
    taps = factored.below();
    sweeps = factored.sweeps().stream().map(one -> new PeriodicSweep(one, width, kernels)).toList();
  }

  @Override
  public int reach() {
    return reach;
  }

  @Override
  public boolean isDirect() {
    return sweeps.isEmpty();
  }

  @Override
  public void average(Rows rows, int row, int from, int to) {
    Term[] terms = new Term[taps.size()];
    for (int index = 0; index < terms.length; index++) {
      Tap tap = taps.get(index);
      terms[index] = rows.get(row + tap.dy()).from(tap.dx()).times(tap.weight());
    }
    kernels.weightedSum(terms, from, rows.get(row).from(from), to - from);
  }

  @Override
  public void fillRow(Rows rows, int row) {
    average(rows, row, 0, width);
    for (PeriodicSweep sweep : sweeps) {
      sweep.solve(rows.get(row));
    }
    rows.wrap(row);
  }
}
