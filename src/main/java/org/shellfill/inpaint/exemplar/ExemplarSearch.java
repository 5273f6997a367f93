package org.shellfill.inpaint.exemplar;

import java.util.List;

/** Finds best matches exactly. Energies are whole numbers, so all searches agree to the bit. */
public interface ExemplarSearch extends AutoCloseable {

  /** Starts a search on some device, once for each image or channel. */
  @FunctionalInterface
  interface Backend {
    ExemplarSearch open(Exemplars exemplars, int threads);
  }

  /** The match of each target, in order. The list may be empty. */
  List<Match> find(List<Target> targets);

  @Override
  default void close() {}

  /** Threads, and vector instructions where this JVM has them. */
  static Backend cpu() {
    return (exemplars, threads) -> new CpuSearch(exemplars, SieveChoice.BEST, threads);
  }
}
