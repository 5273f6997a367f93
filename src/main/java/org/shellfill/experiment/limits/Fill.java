package org.shellfill.experiment.limits;

import java.util.function.DoubleConsumer;
import org.shellfill.harness.Progress;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.Limit;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.Rule;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Transport;

/** The unit square filled at one radius and level. */
record Fill(Example example, int radius, int level) {

  /** ‖u<sub>h</sub> − u‖ for each of the two limits u. */
  record Distances(double fixedRatio, double maerz) {
    double ratio() {
      return fixedRatio / maerz;
    }

    /** The least C<sub>r</sub> for which fixedRatio ≤ C<sub>r</sub>·maerz². */
    double squareConstant() {
      return fixedRatio / (maerz * maerz);
    }
  }

  /** The fill at the level nearest h = r⁻³, a path on which r → ∞ and r²h → 0. */
  static Fill onPath(Example example, int radius) {
    return new Fill(
        example, radius, (int) Math.round(3 * StrictMath.log(radius) / StrictMath.log(2)));
  }

  Distances measure(StripBackend backend, Progress progress) {
    return new Distances(
        distance(example.fixedRatioCotangent(radius), backend, done -> progress.reached(done / 2)),
        distance(example.maerzCotangent(), backend, done -> progress.reached((1 + done) / 2)));
  }

  private double distance(double cotangent, StripBackend backend, DoubleConsumer progress) {
    Rule rule = new Rule.Uniform(example.stencil(radius));
    ModelProblem problem =
        new ModelProblem(level, rule, example.data().values(), new Limit.Straight(cotangent, 0));
    return example.data().distance(backend.errors(problem, progress));
  }

  /** Two fills, in which a pixel costs as much as r²/4 pixels of a small stencil. */
  double cost() {
    return Math.scalb(2.0, 2 * level) * (1 + radius * radius / 4.0);
  }

  /**
   * How far apart the limits' lines end up at the top row, in units of the distance by which the
   * inpainter smears a line: its blur, and the one step by which it overshoots the boundary.
   */
  double separation() {
    Stencil stencil = example.stencil(radius);
    double rows = Math.scalb(1.0, level);
    double cotangent = Transport.cotangent(stencil);
    double smear = Math.sqrt(Blur.coefficient(stencil) * rows) + radius * Math.hypot(1, cotangent);
    return drift() * rows / smear;
  }

  /** How far apart the limits' lines end up at the top row, in periods of the data. */
  double drift() {
    return Math.abs(example.fixedRatioCotangent(radius) - example.maerzCotangent());
  }
}
