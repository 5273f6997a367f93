package org.shellfill.inpaint.shell;

import java.util.Arrays;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.stencil.Scheme;

/** Solves for the pixels of a shell together (HHS 2018, section 5), from their direct values. */
final class SemiImplicitFiller implements ShellFiller {

  /** A change below this share of a value is rounding, which no further sweep removes. */
  private static final double ROUNDING = 1e-14;

  /** Elimination costs about as much as this many sweeps. */
  private static final int SWEEPS_BEFORE_ELIMINATION = 60;

  private final Canvas canvas;
  private final Weighers weighers;
  private final ShellSolver solver;
  private final int channels;
  private final int[] indexInShell;
  private final double tolerance;
  private int unconverged;

  /** Whether every change of the current sweep has been within the tolerance. */
  private boolean settled;

  SemiImplicitFiller(Canvas canvas, Weighers weighers, ShellSolver solver) {
    this.canvas = canvas;
    this.weighers = weighers;
    this.solver = solver;
    tolerance = solver.tolerance() * canvas.greyLevel();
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
    boolean converged = true;
    for (int[] piece : SweepPlan.pieces(equations)) {
      converged &= solve(piece, equations, unknowns);
    }
    if (!converged && !solver.hasFixedSweeps()) {
      unconverged++;
    }
  }

  private boolean solve(int[] piece, Equation[] equations, double[] unknowns) {
    boolean sor = solver.iteration() == ShellSolver.Iteration.SOR;
    double[] next = new double[sor ? channels : piece.length * channels];
    for (int sweep = 0; sweep < solver.maxSweeps(); sweep++) {
      if (sor && sweep == SWEEPS_BEFORE_ELIMINATION && !solver.hasFixedSweeps()) {
        Elimination.attempt(piece, equations, unknowns, channels);
      }
      settled = true;
      if (sor) {
        sweepInPlace(piece, equations, unknowns, next);
      } else {
        sweepTogether(piece, equations, unknowns, next);
      }
      if (settled && !solver.hasFixedSweeps()) {
        return true;
      }
    }
    return false;
  }

  /** SOR at ω* (HHS 2018, eq. 21). */
  private void sweepInPlace(int[] piece, Equation[] equations, double[] unknowns, double[] next) {
    for (int pixel : piece) {
      equations[pixel].average(unknowns, next, 0);
      update(unknowns, pixel, next, 0);
    }
  }

  /** Damped Jacobi at ω*. */
  private void sweepTogether(int[] piece, Equation[] equations, double[] unknowns, double[] next) {
    for (int step = 0; step < piece.length; step++) {
      equations[piece[step]].average(unknowns, next, step * channels);
    }
    for (int step = 0; step < piece.length; step++) {
      update(unknowns, piece[step], next, step * channels);
    }
  }

  private void update(double[] unknowns, int pixel, double[] next, int offset) {
    for (int channel = 0; channel < channels; channel++) {
      double value = next[offset + channel];
      double change = Math.abs(value - unknowns[pixel * channels + channel]);
      if (settled && change > tolerance + ROUNDING * Math.abs(value)) {
        settled = false;
      }
      unknowns[pixel * channels + channel] = value;
    }
  }
}
