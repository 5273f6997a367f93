package org.shellfill.strip.solver;

/** Damped Jacobi on one thread: each sweep reads only the sweep before (HHS 2018, 5.1). */
public record DampedJacobi(double omega) implements RowSolver {

  public DampedJacobi {
    Relaxation.requireOmega(omega);
  }

  @Override
  public Prepared prepare(ShellSystem system) {
    return new Sweeper(system, Relaxation.of(system, omega));
  }

  private static final class Sweeper extends HostIteration {
    private final RowFilter update;
    private PaddedRow next;

    Sweeper(ShellSystem system, Relaxation relaxation) {
      super(system, relaxation.gain());
      update = new RowFilter(relaxation.taps());
      next = new PaddedRow(system);
    }

    @Override
    public void sweep(int times) {
      for (int sweep = 0; sweep < times; sweep++) {
        PaddedRow previous = row;
        update.apply(previous, forcing, next.cells);
        next.wrap();
        row = next;
        next = previous;
      }
    }
  }
}
