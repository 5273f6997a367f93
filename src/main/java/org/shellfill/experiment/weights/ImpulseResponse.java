package org.shellfill.experiment.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;
import org.shellfill.strip.StripBackend;

/** The weight that an inpainter really gives each pixel, read from its response to lone pixels. */
record ImpulseResponse(List<Tap> taps) {

  /**
   * The response to a whole ball. Half of a ball lies in rows that are not yet filled, so it is
   * lowered by whole rows, which leaves each ghost pixel's place among its real pixels unchanged.
   */
  static ImpulseResponse ofWhole(Ball ball, Neighbourhood neighbourhood, StripBackend backend) {
    int drop = ball.window() + 1;
    List<WeightedPoint> lowered =
        ball.points(neighbourhood).stream()
            .map(
                at ->
                    new WeightedPoint(
                        new Offset(at.offset().dx(), at.offset().dy() - drop), at.weight()))
            .toList();
    return new ImpulseResponse(
        of(Stencil.of(lowered), ball.window(), drop + ball.window(), backend).taps().stream()
            .map(tap -> new Tap(tap.dx(), tap.dy() + drop, tap.weight()))
            .toList());
  }

  /**
   * The response to a direct stencil, at every pixel within {@code reach} columns and {@code depth}
   * rows below. Each known row gets one lit pixel, in a block of columns of its own.
   */
  static ImpulseResponse of(Stencil stencil, int reach, int depth, StripBackend backend) {
    int block = 2 * reach + 1;
    Strip strip =
        new Strip(
            block * depth,
            new Rule.Uniform(stencil),
            (column, row) -> column == reach - row * block ? 1 : 0);
    double[] filled = backend.fill(strip, 1).get(0);
    List<Tap> taps = new ArrayList<>();
    for (int below = 0; below < depth; below++) {
      for (int dx = -reach; dx <= reach; dx++) {
        taps.add(new Tap(dx, -1 - below, filled[below * block + reach - dx]));
      }
    }
    return new ImpulseResponse(taps);
  }

  double sum(ToDoubleFunction<Tap> function) {
    return taps.stream().mapToDouble(tap -> tap.weight() * function.applyAsDouble(tap)).sum();
  }
}
