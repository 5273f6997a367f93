package org.shellfill.inpaint.shell;

import java.util.Arrays;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.stencil.Scheme;

/** Solves for the pixels of a shell together (HHS 2018, section 5), from their direct values. */
final class SemiImplicitFiller implements ShellFiller {

  private final Canvas canvas;
  private final Weighers weighers;
  private final ShellSolver solver;
  private final int channels;
  private final int[] indexInShell;
  private int unconverged;

  SemiImplicitFiller(Canvas canvas, Weighers weighers, ShellSolver solver) {
    this.canvas = canvas;
    this.weighers = weighers;
    this.solver = solver;
    channels = canvas.channels().count();
    indexInShell = new int[canvas.band().slots()];
  }

  /** How many shells used up their sweeps before they met the tolerance. */
  int unconverged() {
    return unconverged;
  }

  @Override
  public void fill(int[] unsorted, Guide guide) {
    // Sorted, so that the order of the sweeps does not depend on how the shell was found.
    int[] shell = unsorted.clone();
    Arrays.sort(shell);
    for (int index = 0; index < shell.length; index++) {
      canvas.markCoupled(shell[index]);
      indexInShell[shell[index]] = index;
    }
    new DirectFiller(canvas, weighers).fill(shell, guide);
    double[] unknowns = new double[shell.length * channels];
    for (int index = 0; index < shell.length; index++) {
      System.arraycopy(
          canvas.values(), shell[index] * channels, unknowns, index * channels, channels);
    }
    solve(equations(shell, guide), unknowns);
    for (int index = 0; index < shell.length; index++) {
      System.arraycopy(
          unknowns, index * channels, canvas.values(), shell[index] * channels, channels);
    }
  }

  private Equation[] equations(int[] shell, Guide guide) {
    Equation[] equations = new Equation[shell.length];
    weighers.run(
        shell.length,
        (weigher, from, to) -> {
          Taps taps = new Taps();
          for (int index = from; index < to; index++) {
            weigher.weigh(shell[index], guide.at(shell[index]), Scheme.SEMI_IMPLICIT, taps);
            equations[index] = Equation.of(taps, canvas, indexInShell);
          }
        });
    return equations;
  }

  private void solve(Equation[] equations, double[] unknowns) {
    Sweeper sweeper = new Sweeper(equations, unknowns, solver, canvas);
    boolean converged = true;
    for (int[] piece : SweepPlan.pieces(equations)) {
      converged &= sweeper.solve(piece);
    }
    if (!converged) {
      unconverged++;
    }
  }
}
