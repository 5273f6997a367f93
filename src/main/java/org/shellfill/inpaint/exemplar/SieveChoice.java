package org.shellfill.inpaint.exemplar;

/** The sieve that suits this JVM. The vector one is compiled apart, and so found by name. */
final class SieveChoice {

  static final Sieve BEST = load();

  private SieveChoice() {}

  private static Sieve load() {
    try {
      return (Sieve) Class.forName("org.shellfill.simd.Sieves").getMethod("best").invoke(null);
    } catch (ReflectiveOperationException | LinkageError notOnThisJvm) {
      return Sieve.plain();
    }
  }
}
