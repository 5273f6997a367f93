package org.shellfill.opencl;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidedBall;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;

/** A ball's points and a hole's guide field on the device, as {@code ball.cl} has them. */
final class DeviceBall {

  /** Leaves a long 8 bits for the sum of two distances of up to 100 pixels. */
  private static final int FRACTION_BITS = 55;

  /** Finite in single precision, and enough to silence a point 2⁻⁵⁵ further from the line. */
  private static final double SHARPEST = 1e30;

  /** Changes no weight, but keeps a guided pixel's μ from rounding to 0. */
  private static final double SOFTEST = 1e-30;

  private final GuidedBall ball;
  private final int size;
  private final Job.Buffer points;
  private final Job.Buffer inverseDistances;
  private final Job.Buffer directions;
  private final Job.Buffer sharpnesses;

  DeviceBall(Job job, GuidedBall ball, Canvas canvas, Guide guide) {
    this.ball = ball;
    List<Offset> disc = nearestTheAxisFirst(Neighbourhood.BALL, ball.radius());
    List<Offset> all =
        Stream.concat(disc.stream(), nearestTheAxisFirst(Neighbourhood.SQUARE, 1).stream())
            .toList();
    size = disc.size();
    points =
        job.upload(
            all.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.dx(), point.dy()))
                .mapToInt(coordinate -> (int) coordinate)
                .toArray());
    inverseDistances = job.upload(all.stream().mapToDouble(point -> 1 / point.length()).toArray());
    long[] along = new long[2 * canvas.band().slots()];
    double[] sharpness = new double[canvas.band().slots()];
    for (int slot : canvas.hole()) {
      Direction direction = guide.at(slot);
      along[2 * slot] = fixed(direction.x());
      along[2 * slot + 1] = fixed(direction.y());
      if (direction.mu() != 0) {
        sharpness[slot] = Math.max(SOFTEST, Math.min(direction.mu() / ball.radius(), SHARPEST));
      }
    }
    directions = job.upload(along);
    sharpnesses = job.upload(sharpness);
  }

  int reach() {
    return ball.reach();
  }

  /** Binds a kernel's {@code BALL_PARAMETERS}. */
  Kernel bindTo(Kernel kernel) {
    return kernel
        .bind(points)
        .bind(inverseDistances)
        .bind(directions)
        .bind(sharpnesses)
        .bind(size)
        .bind(ball.ghostPixels() ? 1 : 0)
        .bindLong(fixed(Offset.SNAP));
  }

  /** Points equally far from the axis then follow each other, and share one exponential. */
  private static List<Offset> nearestTheAxisFirst(Neighbourhood neighbourhood, int radius) {
    return neighbourhood.points(radius, new Offset(1, 0)).stream()
        .map(Neighbour::offset)
        .sorted(Comparator.comparingDouble(point -> Math.abs(point.dy())))
        .toList();
  }

  private static long fixed(double value) {
    return Math.round(Math.scalb(value, FRACTION_BITS));
  }
}
