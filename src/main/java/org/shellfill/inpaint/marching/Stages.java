package org.shellfill.inpaint.marching;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.shellfill.inpaint.shell.Canvas;

/** How far each pixel has come in a {@link MarchingFiller}'s pass, to be read eight at a time. */
final class Stages {

  /** It is known, or belongs to an earlier batch. */
  static final int SETTLED = 0;

  /** It belongs to the present batch. */
  static final int BEGUN = 1;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOWEST_BITS = 0x0101_0101_0101_0101L;

  /** A product with this has the lowest bits of eight bytes side by side in its highest byte. */
  private static final long GATHER = 0x0102_0408_1020_4080L;

  /** A pixel's stage is the number of its one set bit. */
  private final byte[] stages;

  Stages(Canvas canvas) {
    stages = new byte[canvas.band().slots() + Long.BYTES];
    for (int slot = 0; slot < canvas.band().slots(); slot++) {
      if (canvas.isReadable(slot)) {
        set(slot, SETTLED);
      }
    }
  }

  void set(int slot, int stage) {
    stages[slot] = (byte) (1 << stage);
  }

  /** The stages of the eight slots from {@code first} on, for {@link #thoseAt}. */
  long eight(int first) {
    return (long) EIGHT_BYTES.get(stages, first);
  }

  /** Bit k is set if slot k of the eight is at this stage. */
  static long thoseAt(int stage, long eight) {
    return (((eight >>> stage) & LOWEST_BITS) * GATHER) >>> (Long.SIZE - Byte.SIZE);
  }
}
