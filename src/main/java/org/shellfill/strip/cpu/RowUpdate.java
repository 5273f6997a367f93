package org.shellfill.strip.cpu;

import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;

/** A strip's rule, as it turns earlier rows into the next. */
interface RowUpdate {

  static RowUpdate of(Strip strip, Kernels kernels) {
    return strip.rule() instanceof Rule.Uniform uniform
        ? new UniformUpdate(uniform.stencil(), strip.width(), kernels)
        : new FieldUpdate(((Rule.AlongField) strip.rule()).method(), strip.width(), kernels);
  }

  /** How many columns to either side a pixel reads. */
  int reach();

  /** Whether a pixel follows from the earlier rows within reach, as {@link #fillSpan} needs. */
  boolean isLocal();

  /** Sets columns {@code from} up to {@code to}. Other threads may be setting other pixels. */
  void fillSpan(Rows rows, int row, int from, int to);

  /** Fills a whole row and its halo, by any method. */
  void fillRow(Rows rows, int row);
}
