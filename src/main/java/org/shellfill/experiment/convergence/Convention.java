package org.shellfill.experiment.convergence;

import org.shellfill.harness.Names;

/** Two readings of the set-up behind HHS 2018, Table 1. */
public enum Convention {
  /** As the paper's text has it. */
  STATED(1, 0),
  /**
   * The step is subtracted, and a straight limit is sampled two pixels on. This was fitted to the
   * printed table; the authors do not state it.
   */
  PUBLISHED(-1, 2);

  private final int stepHeight;
  private final int columnsAhead;

  Convention(int stepHeight, int columnsAhead) {
    this.stepHeight = stepHeight;
    this.columnsAhead = columnsAhead;
  }

  int stepHeight() {
    return stepHeight;
  }

  int columnsAhead() {
    return columnsAhead;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
