package org.shellfill.strip;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.shellfill.strip.solver.DampedJacobi;
import org.shellfill.strip.solver.RowSolver;

/**
 * Something that fills strips. A back end holds a few rows at a time, may be called from several
 * threads at once, and gives the same bits for any number of threads.
 */
public interface StripBackend extends AutoCloseable {

  /**
   * What a result was computed on.
   *
   * @param name {@code reference}, {@code cpu} or {@code opencl}
   * @param device the hardware or kernels in use, for people to read
   */
  record Description(String name, String device, Precision precision) {}

  Description description();

  /**
   * Fills the strip up to the last of {@code rows}, and returns those rows.
   *
   * @param rows strictly increasing, from 1
   */
  List<double[]> fill(Strip strip, int... rows);

  /** Fills the square and measures its distance from the limit, reporting the fraction done. */
  ErrorNorms errors(ModelProblem problem, DoubleConsumer progress);

  default ErrorNorms errors(ModelProblem problem) {
    return errors(problem, fraction -> {});
  }

  /** Damped Jacobi on this back end's device, in its precision. */
  default RowSolver jacobi(double omega) {
    return new DampedJacobi(omega);
  }

  /** The {@linkplain BlockScan block scan} on this back end's device, in its precision. */
  default RowSolver scan() {
    return new BlockScan(1);
  }

  @Override
  default void close() {}

  /** The check that every back end makes of the rows passed to {@link #fill}. */
  static void requireIncreasing(int... rows) {
    for (int index = 0; index < rows.length; index++) {
      if (rows[index] <= (index == 0 ? 0 : rows[index - 1])) {
        throw new IllegalArgumentException("rows must be strictly increasing, from 1");
      }
    }
  }
}
