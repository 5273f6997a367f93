package org.shellfill.experiment.complexity;

import org.shellfill.harness.Names;
import org.shellfill.inpaint.FillCounts;

/** A count whose growth with the hole is fitted. */
enum Quantity {
  SHELLS,
  THREADS,
  WORK;

  double of(FillCounts counts) {
    return switch (this) {
      case SHELLS -> counts.shells();
      case THREADS -> counts.mostThreads();
      case WORK -> (double) counts.work();
    };
  }

  /** The name in tables and in the ids of claims. */
  String label() {
    return Names.of(this);
  }
}
