package org.shellfill.harness;

/** How large an experiment is run. */
public enum Profile {
  /** Small enough to wait for. */
  QUICK,
  /** The papers' sizes. */
  PAPER,
  /** Beyond the papers' sizes. */
  DEEP;

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
