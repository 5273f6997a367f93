package org.shellfill.experiment.straightedge;

import java.util.List;
import java.util.function.DoubleFunction;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Take;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;

/**
 * A straight edge through the wide frame, light below and dark above.
 *
 * @param panel the paper's figure and letter
 * @param height of the edge in the middle of the hole
 */
record EdgeTake(String panel, double slope, double height, Filler filler) implements Take {

  /** Figures 5 and 8. A level edge is lowered, for on the skeleton any method would close it. */
  static List<EdgeTake> panels(Parameters parameters) {
    int radius = parameters.radius();
    double slope = parameters.angle();
    DoubleFunction<Filler> along = guide -> new Filler.Guided(radius, parameters.mu(), guide);
    return List.of(
        new EdgeTake("5a", slope, 0, new Filler.Normal(radius)),
        new EdgeTake("5b", slope, 0, new Filler.Normal(1)),
        new EdgeTake("8a", slope, 0, along.apply(slope)),
        new EdgeTake("8b", slope, 0, along.apply(Math.round(10 * slope - 31) / 10.0)),
        new EdgeTake("8c", 11.3, 0, along.apply(11.3)),
        new EdgeTake("8d", 5.7, 0, along.apply(5.7)),
        new EdgeTake("8e", 0, -20, along.apply(0)),
        new EdgeTake("8f", 11.3, 0, new Filler.Guided(radius, 10, 11.3)));
  }

  Shape light() {
    return Shape.below(Frame.WIDE.point(new Offset(0, height)), Angle.degrees(slope));
  }

  @Override
  public Damage damage() {
    return Frame.WIDE.damage(light());
  }

  @Override
  public Inpainter inpainter() {
    return filler.inpainter();
  }

  String title() {
    return filler instanceof Filler.Guided guided
        ? "%s: α = %s°, β = %s°, μ = %s"
            .formatted(
                panel, Numbers.show(slope), Numbers.show(guided.guide()), Numbers.show(guided.mu()))
        : panel + ": Telea, ε = " + filler.radius();
  }
}
