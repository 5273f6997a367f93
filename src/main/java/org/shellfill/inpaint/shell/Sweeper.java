package org.shellfill.inpaint.shell;

import org.shellfill.inpaint.ShellSolver;

/** Sweeps the equations of one shell at ω* (HHS 2018, eq. 21), piece by piece. */
final class Sweeper {

  /** A change below this share of a value is rounding, which no further sweep removes. */
  private static final double ROUNDING = 1e-14;

  /** Elimination costs about as much as this many sweeps. */
  private static final int SWEEPS_BEFORE_ELIMINATION = 60;

  /** A pixel rests once it changes by this share of the tolerance, to leave room for its wake. */
  private static final double RESTING = 0.05;

  private static final int SWEEPS_BETWEEN_RESTS = 4;

  private final Equation[] equations;
  private final double[] unknowns;
  private final ShellSolver solver;
  private final int channels;
  private final double tolerance;

  /** For each pixel, its last change beyond rounding, in the channel where that was largest. */
  private final double[] changes;

  /** Improves {@code unknowns}, the shell's interleaved samples, in place. */
  Sweeper(Equation[] equations, double[] unknowns, ShellSolver solver, Canvas canvas) {
    this.equations = equations;
    this.unknowns = unknowns;
    this.solver = solver;
    channels = canvas.channels().count();
    tolerance = solver.tolerance() * canvas.greyLevel();
    changes = new double[equations.length];
  }

  /** Says whether the piece had all the sweeps that the solver asks for. */
  boolean solve(int[] piece) {
    boolean sor = solver.iteration() == ShellSolver.Iteration.SOR;
    boolean shortcuts = sor && !solver.hasFixedSweeps();
    double[] next = new double[sor ? channels : piece.length * channels];
    int sweep = 0;
    if (shortcuts && solver.maxSweeps() > 2 * SWEEPS_BEFORE_ELIMINATION) {
      sweep = approach(piece, next);
    }
    for (; sweep < solver.maxSweeps(); sweep++) {
      if (shortcuts && sweep == 2 * SWEEPS_BEFORE_ELIMINATION) {
        Elimination.attempt(piece, equations, unknowns, channels);
      }
      if (sor) {
        sweepInPlace(piece, next);
      } else {
        sweepTogether(piece, next);
      }
      if (!solver.hasFixedSweeps() && movingMoreThan(tolerance, piece).length == 0) {
        return true;
      }
    }
    return solver.hasFixedSweeps();
  }

  /**
   * Sweeps only what still moves, and eliminates what will not stop, so that a slow spot does not
   * hold up a whole net of cracks. Returns the number of sweeps.
   */
  private int approach(int[] piece, double[] next) {
    int[] moving = piece;
    for (int sweep = 1; sweep <= SWEEPS_BEFORE_ELIMINATION; sweep++) {
      sweepInPlace(moving, next);
      if (sweep % SWEEPS_BETWEEN_RESTS == 0) {
        moving = movingMoreThan(RESTING * tolerance, moving);
        if (moving.length == 0) {
          return sweep;
        }
      }
    }
    Elimination.attempt(moving, equations, unknowns, channels);
    return SWEEPS_BEFORE_ELIMINATION;
  }

  private int[] movingMoreThan(double change, int[] pixels) {
    IntList moving = new IntList();
    for (int pixel : pixels) {
      if (changes[pixel] > change) {
        moving.add(pixel);
      }
    }
    return moving.drain();
  }

  /** SOR. */
  private void sweepInPlace(int[] pixels, double[] next) {
    for (int pixel : pixels) {
      equations[pixel].average(unknowns, next, 0);
      update(pixel, next, 0);
    }
  }

  /** Damped Jacobi. */
  private void sweepTogether(int[] pixels, double[] next) {
    for (int step = 0; step < pixels.length; step++) {
      equations[pixels[step]].average(unknowns, next, step * channels);
    }
    for (int step = 0; step < pixels.length; step++) {
      update(pixels[step], next, step * channels);
    }
  }

  private void update(int pixel, double[] next, int offset) {
    double largest = 0;
    for (int channel = 0; channel < channels; channel++) {
      double value = next[offset + channel];
      double change =
          Math.abs(value - unknowns[pixel * channels + channel]) - ROUNDING * Math.abs(value);
      largest = change > largest ? change : largest;
      unknowns[pixel * channels + channel] = value;
    }
    changes[pixel] = largest;
  }
}
