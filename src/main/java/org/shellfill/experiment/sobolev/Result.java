package org.shellfill.experiment.sobolev;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.shellfill.experiment.scene.Snapshot;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.Sobolev;

/**
 * One fill. Only the Sobolev method tells of ties and energies.
 *
 * @param error the root mean square error over the hole, in grey levels
 * @param ties the mean number of best candidates for a pixel in the first scan, or NaN
 * @param energies E_T after each scan
 */
record Result(Snapshot fill, double error, double ties, List<Double> energies) {

  static Result of(Inpainter inpainter, Problem problem) {
    if (inpainter instanceof Sobolev sobolev) {
      Sobolev.Traced traced = sobolev.trace(problem.damage(), Execution.on(1));
      Sobolev.Trace trace = traced.traces().get(0);
      Image fill = traced.result().image();
      double ties = trace.steps().stream().mapToInt(Sobolev.Step::ties).average().orElseThrow();
      return new Result(Snapshot.of(fill), error(fill, problem), ties, trace.energies());
    }
    Image fill = inpainter.inpaint(problem.damage(), Execution.on(1)).image();
    return new Result(Snapshot.of(fill), error(fill, problem), Double.NaN, List.of());
  }

  /** In decibels, over the hole. */
  double psnr() {
    return 20 * StrictMath.log10(255 / error);
  }

  private static double error(Image fill, Problem problem) {
    Image truth = problem.truth();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    problem
        .hole()
        .forEachRun(
            (y, from, to) -> {
              for (int x = from; x < to; x++) {
                double miss = fill.sample(x, y, 0) - truth.sample(x, y, 0);
                squares.accept(miss * miss);
              }
            });
    return Math.sqrt(squares.getAverage());
  }
}
