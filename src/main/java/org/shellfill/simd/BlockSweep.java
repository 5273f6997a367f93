package org.shellfill.simd;

import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.Recurrence;
import org.shellfill.strip.cpu.Kernels.Slice;
import org.shellfill.strip.cpu.Kernels.Sweep;

/**
 * A recurrence, two vectors at a time. A block's outputs are linear in its inputs and in the state
 * before it, so they are a sum of fixed responses, and only whole blocks wait for one another.
 */
final class BlockSweep implements Sweep {

  private static final int BLOCK = 2 * LANES;

  private final Sweep plain;
  private final int step;

  /** The block's response to each value it depends on, from the last input back into the state. */
  private final double[] responses;

  private final int sources;

  /** Where the last input lies in a block. */
  private final int last;

  BlockSweep(Recurrence recurrence, Sweep plain) {
    this.plain = plain;
    step = recurrence.step();
    last = step > 0 ? BLOCK - 1 : 0;
    int order = recurrence.order();
    sources = BLOCK + order;
    responses = new double[sources * BLOCK];
    for (int source = 0; source < sources; source++) {
      double[] impulse = new double[BLOCK + 2 * order];
      impulse[order + last - source * step] = 1;
      plain.run(new Slice(impulse, order), BLOCK);
      System.arraycopy(impulse, order, responses, source * BLOCK, BLOCK);
    }
  }

  @Override
  public void run(Slice values, int length) {
    int rest = length % BLOCK;
    int at = values.offset() + (step > 0 ? 0 : length - BLOCK);
    for (int blocks = length / BLOCK; blocks > 0; blocks--, at += step * BLOCK) {
      sweepBlock(values.array(), at);
    }
    if (rest > 0) {
      plain.run(values.from(step > 0 ? length - rest : 0), rest);
    }
  }

  private void sweepBlock(double[] values, int at) {
    DoubleVector flush = DoubleVector.broadcast(SPECIES, FLUSH);
    DoubleVector low = flush;
    DoubleVector high = flush;
    for (int source = 0, from = at + last; source < sources; source++, from -= step) {
      DoubleVector value = DoubleVector.broadcast(SPECIES, values[from]);
      low = DoubleVector.fromArray(SPECIES, responses, source * BLOCK).fma(value, low);
      high = DoubleVector.fromArray(SPECIES, responses, source * BLOCK + LANES).fma(value, high);
    }
    low.sub(flush).intoArray(values, at);
    high.sub(flush).intoArray(values, at + LANES);
  }
}
