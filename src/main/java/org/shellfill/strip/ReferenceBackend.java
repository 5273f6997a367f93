package org.shellfill.strip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The plain back end that the fast ones are tested against. It is meant to be read, not tuned. */
public final class ReferenceBackend implements StripBackend {

  @Override
  public Description description() {
    return new Description("reference", "plain Java, one thread a point", Precision.DOUBLE);
  }

  @Override
  public List<double[]> fill(Strip strip, int... rows) {
    StripBackend.requireIncreasing(rows);
    ReferenceFill fill = new ReferenceFill(strip);
    List<double[]> kept = new ArrayList<>();
    for (int row = 1; kept.size() < rows.length; row++) {
      double[] values = fill.nextRow();
      if (row == rows[kept.size()]) {
        kept.add(values);
      }
    }
    return kept;
  }

  @Override
  public ErrorNorms errors(ModelProblem problem, DoubleConsumer progress) {
    int size = problem.size();
    ReferenceFill fill = new ReferenceFill(problem.strip());
    double absolute = 0;
    double squared = 0;
    double largest = 0;
    for (int row = 1; row <= size; row++) {
      double[] values = fill.nextRow();
      for (int column = 0; column < size; column++) {
        double limit = problem.data().at(problem.limit().foot(column, row, size));
        double error = Math.abs(values[column] - limit);
        absolute += error;
        squared += error * error;
        largest = Math.max(largest, error);
      }
      progress.accept((double) row / size);
    }
    return ErrorNorms.ofSums(absolute, squared, largest, size);
  }
}
