package org.shellfill.strip.solver;

import java.util.List;
import org.shellfill.stencil.Tap;

/**
 * Successive over-relaxation: each pixel reads the newest values (HHS 2018, 5.1). At ω = 1 it is
 * Gauss–Seidel. It is fast when it sweeps {@linkplain ShellSystem#downwind downwind}.
 */
public record Sor(double omega, Direction direction) implements RowSolver {

  public Sor {
    Relaxation.requireOmega(omega);
  }

  @Override
  public Prepared prepare(ShellSystem system) {
    int step = direction == Direction.LEFT_TO_RIGHT ? 1 : -1;
    return new Sweeper(system, Relaxation.of(system, omega), step);
  }

  /** A pixel waits for the one before, so the last three values are kept out of memory. */
  private static final class Sweeper extends HostIteration {
    private static final int HELD = 3;

    private final int step;

    /** The weights of the pixel itself, and of those one to three steps behind it. */
    private final double[] near = new double[HELD + 1];

    private final int[] otherOffsets;
    private final double[] otherWeights;

    Sweeper(ShellSystem system, Relaxation relaxation, int step) {
      super(system, relaxation.gain());
      this.step = step;
      relaxation.taps().stream().filter(this::isNear).forEach(t -> near[behind(t)] = t.weight());
      List<Tap> others = relaxation.taps().stream().filter(tap -> !isNear(tap)).toList();
      otherOffsets = others.stream().mapToInt(Tap::dx).toArray();
      otherWeights = others.stream().mapToDouble(Tap::weight).toArray();
    }

    private int behind(Tap tap) {
      return -step * tap.dx();
    }

    private boolean isNear(Tap tap) {
      return behind(tap) >= 0 && behind(tap) <= HELD;
    }

    /** Wrapping halfway lets the end of a periodic row read the new values at its start. */
    @Override
    public void sweep(int times) {
      int start = step > 0 ? row.margin : row.margin + row.width - 1;
      int half = row.width / 2;
      for (int sweep = 0; sweep < times; sweep++) {
        relax(start, half);
        row.wrap();
        relax(start + step * half, row.width - half);
        row.wrap();
      }
    }

    private void relax(int start, int count) {
      double[] u = row.cells;
      double w0 = near[0];
      double w1 = near[1];
      double w2 = near[2];
      double w3 = near[3];
      double u1 = u[start - step];
      double u2 = u[start - 2 * step];
      double u3 = u[start - 3 * step];
      for (int done = 0, i = start; done < count; done++, i += step) {
        double sum = forcing[i] + w0 * u[i];
        for (int k = 0; k < otherOffsets.length; k++) {
          sum += otherWeights[k] * u[i + otherOffsets[k]];
        }
        sum = sum + w3 * u3 + w2 * u2 + w1 * u1;
        u3 = u2;
        u2 = u1;
        u1 = sum;
        u[i] = sum;
      }
    }
  }
}
