package org.shellfill.inpaint;

import java.util.function.DoubleConsumer;

/**
 * How an inpainter may run. Its result does not depend on this.
 *
 * @param progress hears the fraction of the work that is done
 */
public record Execution(int threads, DoubleConsumer progress) {

  public Execution {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
  }

  public static Execution on(int threads) {
    return new Execution(threads, fraction -> {});
  }
}
