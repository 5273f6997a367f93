package org.shellfill.opencl;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.FactoredStencil;
import org.shellfill.strip.Recurrence;

/** Sets up the kernels of {@code uniform.cl}. A stencil is data, so none needs a new program. */
final class UniformFill {

  private UniformFill() {}

  static BandFill of(Job job, Ring ring, Stencil stencil) {
    FactoredStencil factored = FactoredStencil.of(stencil);
    boolean direct = factored.sweeps().isEmpty();
    Kernel kernel = ring.bindTo(job.kernel(direct ? "fill_direct" : "fill_semi_implicit"));
    bindTaps(job, kernel, factored.below());
    if (direct) {
      return BandFill.inTiles(kernel, ring.width(), stencil.pruned().reach());
    }
    bindSweeps(job, kernel, factored.sweeps(), ring.width());
    return BandFill.inOneGroup(kernel);
  }

  private static void bindTaps(Job job, Kernel kernel, List<Tap> unsorted) {
    List<Tap> taps =
        unsorted.stream().sorted(Comparator.comparingDouble(Tap::weight).reversed()).toList();
    int[] offsets = taps.stream().flatMapToInt(tap -> IntStream.of(tap.dx(), tap.dy())).toArray();
    double[] weights = taps.stream().mapToDouble(Tap::weight).toArray();
    kernel.bind(job.upload(offsets)).bind(job.upload(weights)).bind(taps.size());
  }

  private static void bindSweeps(Job job, Kernel kernel, List<Recurrence> sweeps, int width) {
    int order = sweeps.stream().mapToInt(Recurrence::order).max().orElseThrow();
    // Sweeping a piece takes length·order steps, and joining them all pieces·order².
    int pieces = (int) Math.min(job.groupSize(), Math.ceil(Math.sqrt((double) width / order)));
    int pieceLength = (width + pieces - 1) / pieces;
    IntStream.Builder shapes = IntStream.builder();
    double[] numbers = {};
    for (Recurrence sweep : sweeps) {
      shapes.add(sweep.step()).add(sweep.order()).add(numbers.length);
      numbers =
          DoubleStream.concat(Arrays.stream(numbers), numbersOf(sweep, width, pieceLength))
              .toArray();
    }
    Job.Buffer fromZero = job.allocate(width);
    Job.Buffer states = job.allocate((job.groupSize() + 1L) * order);
    kernel
        .bind(job.upload(shapes.build().toArray()))
        .bind(job.upload(numbers))
        .bind(sweeps.size())
        .bind(pieceLength)
        .bind(fromZero)
        .bind(states);
  }

  private static DoubleStream numbersOf(Recurrence sweep, int width, int pieceLength) {
    int lastLength = (width - 1) % pieceLength + 1;
    double[][] weights = {{sweep.gain()}, sweep.feedback()};
    return Stream.of(
            weights, sweep.transfer(pieceLength), sweep.transfer(lastLength), sweep.closure(width))
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream);
  }
}
