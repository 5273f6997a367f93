package org.shellfill.inpaint;

/** A method of filling holes. Implementations are immutable, and never read under the hole. */
public interface Inpainter {

  /**
   * Fills the hole.
   *
   * @throws IllegalArgumentException if this method cannot work with what is known
   */
  Inpainted inpaint(Damage damage, Execution execution);

  /** Fills the hole on every core. */
  default Inpainted inpaint(Damage damage) {
    return inpaint(damage, Execution.on(Runtime.getRuntime().availableProcessors()));
  }
}
