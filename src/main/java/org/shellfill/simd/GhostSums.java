package org.shellfill.simd;

import static org.shellfill.simd.Lanes.INDICES;
import static org.shellfill.simd.Lanes.LANES;
import static org.shellfill.simd.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.shellfill.strip.cpu.Kernels.Ghost;
import org.shellfill.strip.cpu.Kernels.Ramp;
import org.shellfill.strip.cpu.Kernels.Slice;

/** Sums of ghost pixels over whole vectors: one pass for the guide, then one for each ghost. */
final class GhostSums {

  /** The guide's sine at each pixel of a chunk. */
  private static final ThreadLocal<double[]> SINES =
      ThreadLocal.withInitial(() -> new double[VectorKernels.CHUNK]);

  private GhostSums() {}

  static void set(Ghost[] ghosts, Ramp slope, int from, Slice out, int length) {
    double[] sines = SINES.get();
    Ramp local = new Ramp(slope.at(from), slope.step());
    setSinesAndClear(local, sines, out, length);
    for (Ghost ghost : ghosts) {
      add(ghost, local, sines, from, out, length);
    }
  }

  /** In one loop, so that the wait for {@code out} to reach the cache hides behind the roots. */
  private static void setSinesAndClear(Ramp slope, double[] sines, Slice out, int length) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
    DoubleVector start = DoubleVector.broadcast(SPECIES, slope.start());
    DoubleVector step = DoubleVector.broadcast(SPECIES, slope.step());
    DoubleVector index = DoubleVector.fromArray(SPECIES, INDICES, 0);
    for (int i = 0; i < length; i += LANES) {
      DoubleVector t = index.fma(step, start);
      one.div(t.fma(t, one).sqrt()).intoArray(sines, i);
      DoubleVector.zero(SPECIES).intoArray(out.array(), out.offset() + i);
      index = index.add((double) LANES);
    }
  }

  private static void add(
      Ghost ghost, Ramp slope, double[] sines, int from, Slice out, int length) {
    DoubleVector start = DoubleVector.broadcast(SPECIES, slope.start());
    DoubleVector step = DoubleVector.broadcast(SPECIES, slope.step());
    DoubleVector index = DoubleVector.fromArray(SPECIES, INDICES, 0);
    DoubleVector along = DoubleVector.broadcast(SPECIES, (double) ghost.along());
    DoubleVector across = DoubleVector.broadcast(SPECIES, (double) ghost.across());
    DoubleVector minusAcross = DoubleVector.broadcast(SPECIES, (double) -ghost.across());
    DoubleVector minusLeft = DoubleVector.broadcast(SPECIES, (double) -ghost.cell().left());
    DoubleVector minusBottom = DoubleVector.broadcast(SPECIES, (double) -ghost.cell().bottom());
    DoubleVector weight = DoubleVector.broadcast(SPECIES, ghost.weight());
    double[] lowerRow = ghost.lower().array();
    double[] upperRow = ghost.upper().array();
    double[] sums = out.array();
    int below = ghost.lower().offset() + from;
    int above = ghost.upper().offset() + from;
    int to = out.offset();
    for (int i = 0; i < length; i += LANES) {
      DoubleVector t = index.fma(step, start);
      DoubleVector sine = DoubleVector.fromArray(SPECIES, sines, i);
      DoubleVector x = t.fma(along, minusAcross).fma(sine, minusLeft);
      DoubleVector y = t.fma(across, along).fma(sine, minusBottom);
      DoubleVector lower = DoubleVector.fromArray(SPECIES, lowerRow, below + i);
      DoubleVector upper = DoubleVector.fromArray(SPECIES, upperRow, above + i);
      lower = DoubleVector.fromArray(SPECIES, lowerRow, below + i + 1).sub(lower).fma(x, lower);
      upper = DoubleVector.fromArray(SPECIES, upperRow, above + i + 1).sub(upper).fma(x, upper);
      DoubleVector value = upper.sub(lower).fma(y, lower);
      value.fma(weight, DoubleVector.fromArray(SPECIES, sums, to + i)).intoArray(sums, to + i);
      index = index.add((double) LANES);
    }
  }
}
