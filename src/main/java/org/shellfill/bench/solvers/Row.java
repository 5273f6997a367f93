package org.shellfill.bench.solvers;

import java.util.Optional;
import org.shellfill.bench.Outcome;

/**
 * How one solver did at one task.
 *
 * @param answer absent if the solver was skipped
 */
record Row(Task task, Contender solver, Optional<Answer> answer, Outcome outcome) {

  /** What the untimed run gave: its sweeps, and its largest error in any pixel. */
  record Answer(int sweeps, double error) {}
}
