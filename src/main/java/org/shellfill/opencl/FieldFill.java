package org.shellfill.opencl;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.strip.Precision;
import org.shellfill.strip.Rule;

/** Sets up the kernels of {@code field.cl}. */
final class FieldFill {

  /** The field leans at most arctan √2 = 54.7° from the vertical, at x = 1 and y = 1/√2. */
  private static final double GREATEST_LEAN = Math.toRadians(55);

  private static final double Y_OF_GREATEST_LEAN = Math.sqrt(0.5);

  /**
   * So the ghost pixel two steps back along the guide is always available. It has the largest
   * exponent, 0, and weighs 1/2; beside that, a weight this small changes no average.
   */
  private static final double NEGLIGIBLE = 0x1p-60;

  private static final int SAMPLED_LEANS = 32;

  /** A point of the rotated ball, and the leans of the guide, in radians, that let it be read. */
  private record Ghost(Neighbour point, double weight, double leastLean, double greatestLean) {

    static Ghost of(Neighbour point, Method method) {
      double weight =
          method.weight().factor(point, method.radius())
              * StrictMath.exp(method.weight().exponent(point, method.radius()));
      // Its depth is distance·cos(lean − deepest).
      double deepest = StrictMath.atan2(-point.across(), -point.along());
      double leastDepth = -method.scheme().highestRow() - Offset.SNAP;
      double leeway = StrictMath.acos(leastDepth / point.distance());
      return new Ghost(point, weight, deepest - leeway, deepest + leeway);
    }

    boolean matters() {
      return weight > NEGLIGIBLE && greatestLean >= 0 && leastLean <= GREATEST_LEAN;
    }

    DoubleStream numbers() {
      return DoubleStream.of(point.along(), point.across(), weight);
    }

    LongStream slopeRange() {
      return DoubleStream.of(leastLean, greatestLean)
          .map(lean -> Math.max(-GREATEST_LEAN, Math.min(GREATEST_LEAN, lean)))
          .mapToLong(lean -> (long) Math.scalb(StrictMath.tan(lean), 62));
    }
  }

  private FieldFill() {}

  static BandFill of(Job job, Ring ring, Rule.AlongField rule) {
    Method method = rule.method();
    boolean direct = method.scheme() == Scheme.DIRECT;
    Kernel kernel =
        ring.bindTo(job.kernel(direct ? "fill_field_direct" : "fill_field_semi_implicit"));
    bindGhosts(job, kernel, method);
    if (direct) {
      return BandFill.inTiles(kernel, ring.width(), method.radius());
    }
    Job.Buffer system = job.allocate((2L * method.radius() + 3) * ring.width());
    Job.Buffer spareRow = job.allocate(ring.width());
    kernel.bind(sweepsToRounding(rule, job.precision())).bind(system).bind(spareRow);
    return BandFill.inOneGroup(kernel);
  }

  private static void bindGhosts(Job job, Kernel kernel, Method method) {
    List<Ghost> ghosts =
        method.neighbourhood().points(method.radius(), new Offset(0, 1)).stream()
            .map(point -> Ghost.of(point, method))
            .filter(Ghost::matters)
            .toList();
    kernel
        .bind(job.upload(ghosts.stream().flatMapToDouble(Ghost::numbers).toArray()))
        .bind(job.upload(ghosts.stream().flatMapToLong(Ghost::slopeRange).toArray()))
        .bind(ghosts.size())
        .bind(method.radius());
  }

  /**
   * An even number of Jacobi sweeps. Each multiplies the error by at most the greatest weight that
   * a pixel has in its own row; two more allow for a peak between the leans sampled.
   */
  private static int sweepsToRounding(Rule.AlongField rule, Precision precision) {
    double contraction =
        IntStream.rangeClosed(0, SAMPLED_LEANS)
            .mapToObj(sample -> rule.stencilAt((double) sample / SAMPLED_LEANS, Y_OF_GREATEST_LEAN))
            .mapToDouble(stencil -> stencil.weightWhere(tap -> tap.dy() == 0))
            .max()
            .orElseThrow();
    double needed = Math.log(precision.epsilon()) / Math.log(contraction);
    return 2 * (int) Math.ceil(needed / 2) + 2;
  }
}
