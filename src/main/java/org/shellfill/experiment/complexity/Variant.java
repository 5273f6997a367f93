package org.shellfill.experiment.complexity;

import org.shellfill.harness.Names;

/** The ways in which each size is filled. */
enum Variant {
  /** The stripe in onion order, which is the setting of HMS, Theorem 4. */
  TRACKED,
  /** The same without boundary tracking. */
  UNTRACKED,
  /** The stripe in smart order, with tracking. */
  SMART,
  /** The corridor in onion order, with tracking. */
  CORRIDOR;

  /** The name in tables and in the ids of claims. */
  String label() {
    return Names.of(this);
  }
}
