package org.shellfill.experiment.deviation;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Method;

/**
 * The parameters of a deviation-angle experiment.
 *
 * @param angleStep the degrees between the guides along which the inpainter runs
 */
record Parameters(Numbers mu, Numbers radius, int angleStep) {

  private static final double MAX_MU = 1e6;
  private static final int MOST_MUS = 6;
  private static final int MAX_STEP = 30;

  Parameters {
    require(
        mu.values().stream().allMatch(value -> value >= 0 && value <= MAX_MU),
        "mu",
        "mu must be from 0 to 1e6");
    require(mu.values().size() <= MOST_MUS, "mu", "a figure holds at most 6 values of mu");
    check("radius", () -> radius.wholes().stream().map(Method::requireRadius).toList());
    require(!radius.wholes().contains(1), "radius", "the radius must be at least 2");
    require(
        angleStep >= 1 && angleStep <= MAX_STEP,
        "angle_step",
        "the step must be from 1 to 30 degrees");
  }

  List<Weighting> weightings() {
    return Stream.concat(
            Stream.of(Weighting.NORMAL_COSINE, Weighting.GUIDE_COSINE),
            mu.values().stream().map(Weighting::exponential))
        .toList();
  }

  List<Integer> radii() {
    return radius.wholes().stream().sorted().toList();
  }

  /** Angles from the normal, across the half turn. */
  List<Double> angles() {
    return DoubleStream.iterate(0, angle -> angle <= 180, angle -> angle + angleStep)
        .boxed()
        .toList();
  }
}
