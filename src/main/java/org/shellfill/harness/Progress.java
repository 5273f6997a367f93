package org.shellfill.harness;

/** Lets long work say how far it has come. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = fraction -> {};

  /** Reports the share of the work that is done, from 0 to 1. */
  void reached(double fraction);
}
