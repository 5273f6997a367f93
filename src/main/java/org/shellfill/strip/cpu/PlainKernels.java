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
    Arrays.fill(out.array(), out.offset(), out.offset() + length, 0);
    // Two terms a pass halve the stores. An odd term out is paired with no weight.
    for (int k = 0; k < terms.length; k += 2) {
      Term second = k + 1 < terms.length ? terms[k + 1] : terms[k].values().times(0);
      addTwo(terms[k], second, from, out, length);
    }
  }

  private static void addTwo(Term first, Term second, int from, Slice out, int length) {
    double[] a = first.values().array();
    double[] b = second.values().array();
    double[] sums = out.array();
    int atA = first.values().offset() + from;
    int atB = second.values().offset() + from;
    int to = out.offset();
    double weightA = first.weight();
    double weightB = second.weight();
    for (int i = 0; i < length; i++) {
      sums[to + i] += weightA * a[atA + i] + weightB * b[atB + i];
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
      double even = 0;
      double odd = 0;
      for (int k = coefficients.length - 2; k >= 0; k -= 2) {
        even = even * (t * t) + coefficients[k];
        odd = odd * (t * t) + coefficients[k + 1];
      }
      out.array()[out.offset() + i] = even + t * odd;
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
  public Deviation deviation(Slice values, Term[] terms, double constant, int length) {
    double[] sums = new double[length];
    weightedSum(terms, 0, Slice.of(sums), length);
    double absolute = 0;
    double squared = 0;
    double largest = 0;
    for (int i = 0; i < length; i++) {
      double error = Math.abs(values.array()[values.offset() + i] - constant - sums[i]);
      absolute += error;
      squared += error * error;
      if (error > largest) {
        largest = error;
      }
    }
    return new Deviation(absolute, squared, largest);
  }

  @Override
  public FoldedKernels folded() {
    return new PlainFoldedKernels();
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
