package org.shellfill.inpaint.shell;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.shellfill.stencil.Scheme;

/** The square round one hole pixel, as a scheme sees it. One thread moves it about. */
final class Window {

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOWEST_BITS = 0x0101_0101_0101_0101L;

  private final Band band;
  private final byte[] states;
  private final int reach;
  private final int[] rowCentres;
  private int availableBit;

  Window(Canvas canvas, int reach) {
    band = canvas.band();
    states = canvas.states();
    this.reach = reach;
    rowCentres = new int[2 * reach + 1];
  }

  void centreOn(int slot, Scheme scheme) {
    availableBit = Canvas.availableBit(scheme);
    band.column(slot, rowCentres);
  }

  int slot(int dx, int dy) {
    return rowCentres[dy + reach] + dx;
  }

  boolean isAvailable(int slot) {
    return (states[slot] & availableBit) != 0;
  }

  /** Byte n is 1 if the slot n after {@code first} is available, and else 0. */
  long availableEight(int first) {
    long eight = (long) EIGHT_BYTES.get(states, first);
    return (eight >>> Integer.numberOfTrailingZeros(availableBit)) & LOWEST_BITS;
  }

  /** Whether two slots are available, and so are those {@code wide} to their right. */
  boolean areAvailable(int upper, int lower, int wide) {
    return (states[upper]
            & states[upper + wide]
            & states[lower]
            & states[lower + wide]
            & availableBit)
        != 0;
  }
}
