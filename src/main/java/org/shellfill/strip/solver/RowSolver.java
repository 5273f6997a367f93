package org.shellfill.strip.solver;

/** A way to solve shell systems. It is an immutable value that threads may share. */
@FunctionalInterface
public interface RowSolver {

  /** Does the work that all rows of a strip have in common. */
  Prepared prepare(ShellSystem system);

  /** A solver for one system and any number of right-hand sides, for one thread at a time. */
  interface Prepared extends AutoCloseable {

    /** Solves ℒu = f, starting from {@code guess}. Neither array is changed. */
    Solution solve(double[] rightHandSide, double[] guess, Stop stop);

    /** Starts from zero. */
    default Solution solve(double[] rightHandSide, Stop stop) {
      return solve(rightHandSide, new double[rightHandSide.length], stop);
    }

    @Override
    default void close() {}
  }
}
