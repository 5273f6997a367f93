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
  private final int order;

  /**
   * For each input in the block's near (upstream) half, and then for each value of the state: the
   * response of the near half, and of the far half.
   */
  private final double[] responses;

  BlockSweep(Recurrence recurrence, Sweep plain) {
    this.plain = plain;
    step = recurrence.step();
    order = recurrence.order();
    responses = new double[(LANES + order) * BLOCK];
    int nearHalf = step > 0 ? 0 : LANES;
    int latest = step > 0 ? -1 : BLOCK;
    for (int source = 0; source < LANES + order; source++) {
      double[] impulse = new double[BLOCK + 2 * order];
      impulse[order + (source < LANES ? nearHalf + source : latest - (source - LANES) * step)] = 1;
      plain.run(new Slice(impulse, order), BLOCK);
      System.arraycopy(impulse, order + nearHalf, responses, source * BLOCK, LANES);
      System.arraycopy(impulse, order + LANES - nearHalf, responses, source * BLOCK + LANES, LANES);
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
    DoubleVector near = flush;
    DoubleVector far = flush;
    DoubleVector farFromFar = DoubleVector.zero(SPECIES);
    int nearHalf = step > 0 ? 0 : LANES;
    int farHalf = LANES - nearHalf;
    for (int lane = 0; lane < LANES; lane++) {
      DoubleVector nearInput = DoubleVector.broadcast(SPECIES, values[at + nearHalf + lane]);
      DoubleVector farInput = DoubleVector.broadcast(SPECIES, values[at + farHalf + lane]);
      DoubleVector within = DoubleVector.fromArray(SPECIES, responses, lane * BLOCK);
      near = within.fma(nearInput, near);
      farFromFar = within.fma(farInput, farFromFar);
      far = DoubleVector.fromArray(SPECIES, responses, lane * BLOCK + LANES).fma(nearInput, far);
    }
    far = far.add(farFromFar);
    int latest = step > 0 ? at - 1 : at + BLOCK;
    for (int k = order - 1; k >= 0; k--) {
      DoubleVector state = DoubleVector.broadcast(SPECIES, values[latest - k * step]);
      near = DoubleVector.fromArray(SPECIES, responses, (LANES + k) * BLOCK).fma(state, near);
      far = DoubleVector.fromArray(SPECIES, responses, (LANES + k) * BLOCK + LANES).fma(state, far);
    }
    near.sub(flush).intoArray(values, at + nearHalf);
    far.sub(flush).intoArray(values, at + farHalf);
  }
}
