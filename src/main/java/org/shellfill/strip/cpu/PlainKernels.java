package org.shellfill.strip.cpu;

import java.util.Arrays;
import org.shellfill.strip.Recurrence;

/** The kernels as plain loops. They serve on any JVM, and finish what does not fill a vector. */
final class PlainKernels implements Kernels {

  @Override
  public String name() {
    return "plain loops";
  }

  @Override
  public void weightedSum(Term[] terms, int from, Slice out, int length) {
    int i = 0;
    // Four sums at once hide the latency of addition.
    for (; i + 4 <= length; i += 4) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (Term term : terms) {
        double[] values = term.values().array();
        int at = term.values().offset() + from + i;
        a += term.weight() * values[at];
        b += term.weight() * values[at + 1];
        c += term.weight() * values[at + 2];
        d += term.weight() * values[at + 3];
      }
      out.array()[out.offset() + i] = a;
      out.array()[out.offset() + i + 1] = b;
      out.array()[out.offset() + i + 2] = c;
      out.array()[out.offset() + i + 3] = d;
    }
    for (; i < length; i++) {
      double sum = 0;
      for (Term term : terms) {
        sum += term.weight() * term.values().array()[term.values().offset() + from + i];
      }
      out.array()[out.offset() + i] = sum;
    }
  }

  @Override
  public void ghostSum(Ghost[] ghosts, Ramp slope, int from, Slice out, int length) {
    for (int i = 0; i < length; i++) {
      double t = slope.at(from + i);
      double gy = 1 / Math.sqrt(1 + t * t);
      double gx = t * gy;
      double sum = 0;
      for (Ghost ghost : ghosts) {
        double x = ghost.along() * gx - ghost.across() * gy - ghost.cell().left();
        double y = ghost.along() * gy + ghost.across() * gx - ghost.cell().bottom();
        double lower = between(ghost.lower(), from + i, x);
        double upper = between(ghost.upper(), from + i, x);
        sum += ghost.weight() * (lower + y * (upper - lower));
      }
      out.array()[out.offset() + i] = sum;
    }
  }

  private static double between(Slice row, int column, double fraction) {
    double left = row.array()[row.offset() + column];
    return left + fraction * (row.array()[row.offset() + column + 1] - left);
  }

  @Override
  public void polynomial(double[] coefficients, Ramp argument, Slice out, int length) {
    for (int i = 0; i < length; i++) {
      double t = argument.at(i);
      double sum = 0;
      for (int k = coefficients.length - 1; k >= 0; k--) {
        sum = sum * t + coefficients[k];
      }
      out.array()[out.offset() + i] = sum;
    }
  }

  @Override
  public void product(Matrix left, Matrix right, double[] out) {
    Term[] terms = new Term[left.rows()];
    for (int row = 0; row < left.columns(); row++) {
      int first = left.values().offset() + row;
      Arrays.setAll(
          terms,
          k ->
              right
                  .values()
                  .from(k * right.stride())
                  .times(left.values().array()[first + k * left.stride()]));
      weightedSum(terms, 0, new Slice(out, row * right.columns()), right.columns());
    }
  }

  @Override
  public Deviation deviation(Slice values, Term[] terms, int length) {
    double[] sums = new double[length];
    weightedSum(terms, 0, Slice.of(sums), length);
    double absolute = 0;
    double squared = 0;
    double largest = 0;
    for (int i = 0; i < length; i++) {
      double error = Math.abs(values.array()[values.offset() + i] - sums[i]);
      absolute += error;
      squared += error * error;
      if (error > largest) {
        largest = error;
      }
    }
    return new Deviation(absolute, squared, largest);
  }

  @Override
  public Sweep sweep(Recurrence recurrence) {
    int step = recurrence.step();
    double gain = recurrence.gain();
    double[] feedback = recurrence.feedback();
    return (values, length) -> {
      double[] v = values.array();
      int at = values.offset() + (step > 0 ? 0 : length - 1);
      double latest = v[at - step];
      for (int i = 0; i < length; i++, at += step) {
        double sum = gain * v[at];
        for (int k = feedback.length - 1; k > 0; k--) {
          sum += feedback[k] * v[at - (k + 1) * step];
        }
        latest = (sum + Sweep.FLUSH) + feedback[0] * latest - Sweep.FLUSH;
        v[at] = latest;
      }
    };
  }
}
