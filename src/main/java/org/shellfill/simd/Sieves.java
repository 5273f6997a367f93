package org.shellfill.simd;

import org.shellfill.inpaint.exemplar.Sieve;
import org.shellfill.strip.cpu.VectorSupport;

/** Chooses the exemplar search's sieve. It loads without the Vector API. */
public final class Sieves {

  private Sieves() {}

  public static Sieve best() {
    return VectorSupport.obstacle().isEmpty() ? new VectorSieve() : Sieve.plain();
  }
}
