package org.shellfill.strip.solver;

import java.util.Arrays;
import java.util.List;

/**
 * Scheduled-relaxation Jacobi (Yang and Mittal 2014), which HHS 2018, section 10 suggests: sweeps
 * of damped Jacobi whose ω runs through a cycle. Ours is derived from the system's spectrum.
 */
public record ScheduledJacobi() implements RowSolver {

  @Override
  public Prepared prepare(ShellSystem system) {
    List<Relaxation> cycle =
        Arrays.stream(new ChebyshevCycle(system).omegas())
            .mapToObj(omega -> Relaxation.of(system, omega))
            .toList();
    Sweeper sweeper = new Sweeper(system, cycle);
    return (rightHandSide, guess, stop) -> {
      sweeper.phase = 0;
      return sweeper.solve(rightHandSide, guess, stop);
    };
  }

  private static final class Sweeper extends HostIteration {
    private final List<Relaxation> cycle;
    private final List<RowFilter> updates;
    private PaddedRow next;
    private int phase;

    Sweeper(ShellSystem system, List<Relaxation> cycle) {
      super(system, 1);
      this.cycle = cycle;
      updates = cycle.stream().map(relaxation -> new RowFilter(relaxation.taps())).toList();
      next = new PaddedRow(system);
    }

    @Override
    public void sweep(int times) {
      for (int sweep = 0; sweep < times; sweep++) {
        PaddedRow previous = row;
        double gain = cycle.get(phase).gain();
        double[] cells = next.cells;
        for (int cell = 0; cell < cells.length; cell++) {
          cells[cell] = gain * forcing[cell];
        }
        updates.get(phase).apply(previous, cells, cells);
        next.wrap();
        row = next;
        next = previous;
        phase = (phase + 1) % cycle.size();
      }
    }
  }
}
