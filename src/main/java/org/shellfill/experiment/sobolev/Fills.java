package org.shellfill.experiment.sobolev;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Picture;
import org.shellfill.inpaint.Inpainter;

/** The measured fills, by problem and method. */
record Fills(Sweep<Fill, Result> sweep, Measurements measurements) {

  /** Rough work for a pixel of the hole, in pixels of a strip. */
  private static final double COST_OF_A_PIXEL = 2e5;

  record Fill(Problem problem, Method method) {}

  static List<Fill> ofEach(List<? extends Problem> problems, List<? extends Method> methods) {
    return problems.stream()
        .flatMap(problem -> methods.stream().map(method -> new Fill(problem, method)))
        .toList();
  }

  /**
   * One sweep serves every part of the experiment, so that a fill which several need is made once.
   *
   * @param substitute gives the inpainter to run in place of a method's own
   */
  static Sweep<Fill, Result> sweepOf(List<Fill> fills, UnaryOperator<Inpainter> substitute) {
    return Sweep.of(
            "sobolev-fill",
            fills.stream().distinct().toList(),
            Result.class,
            (Fill fill) -> Result.of(substitute.apply(fill.method.inpainter()), fill.problem))
        .withCost(fill -> COST_OF_A_PIXEL * fill.problem.hole().count());
  }

  Result of(Problem problem, Method method) {
    return measurements.of(sweep, new Fill(problem, method));
  }

  Estimate mean(List<Swatch> swatches, Method method, ToDoubleFunction<Result> measure) {
    return Estimate.of(swatches.stream().map(swatch -> of(swatch, method)).mapToDouble(measure));
  }

  /** The PSNR that a method gains over its rival, swatch by swatch. */
  Estimate lead(List<Swatch> swatches, Method method, Method rival) {
    return Estimate.of(
        swatches.stream().mapToDouble(each -> of(each, method).psnr() - of(each, rival).psnr()));
  }

  Picture picture(String title, Problem problem, Method method) {
    return Pictures.of(title, of(problem, method).fill().toImage());
  }
}
