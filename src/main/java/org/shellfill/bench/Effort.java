package org.shellfill.bench;

/** How long each case is measured. */
public enum Effort {
  /** Enough to see that everything works; a suite also defaults to fewer cases. */
  QUICK,
  STANDARD,
  /** With several forks, the error bars also cover how one JVM differs from the next. */
  THOROUGH
}
