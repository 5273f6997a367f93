package org.shellfill.experiment.leastblur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;

/** The optimum under the methods' curves, over the radius, and as θ → 0. */
final class OptimumFigures {

  private static final Axis GUIDE = Axis.linear("guide θ (degrees)").range(0, 90).tickStep(15);
  private static final Axis BLUR = Axis.log("blur σ²/(y·h) (pixels² a row)").range(1e-5, 1e5);

  /** None of them is a method's colour in these figures. */
  private static final List<Colour> RADIUS_COLOURS =
      List.of(Colour.ORANGE, Colour.SKY_BLUE, Colour.PURPLE, Colour.GREY, Colour.YELLOW);

  private final int radius;
  private final List<Integer> radii;
  private final Table table;

  OptimumFigures(List<Reading> readings, int radius, List<Integer> radii) {
    this.radius = radius;
    this.radii = radii;
    table =
        GuidedMethod.table(readings, Reading::method)
            .named("least-blur")
            .titled("Measured blur and the programme's optimum")
            .integer("radius", at -> at.method().radius())
            .real("kink_deg", Reading::kink)
            .real("measured_blur", at -> at.measured().blur())
            .real("predicted_blur", Reading::predictedBlur)
            .real("optimum", at -> at.measured().optimum())
            .real("shallow_bound", Reading::shallowBound)
            .build();
  }

  Table table() {
    return table;
  }

  List<Figure> figures() {
    return List.of(
        Figure.named("least-blur")
            .titled("The least blur without kinking, r = " + radius)
            .captioned(
                "Ours. Marks are measured from inpainted pixels. The black line is the linear"
                    + " programme's optimum, and the others are HHS 2018, eq. 75. A method lies"
                    + " below the optimum only where it kinks. Blur vanishes along a lattice direction.")
            .with(blurs(), kinks()),
        Figure.named("radii")
            .titled("The optimum over the radius, and as θ → 0")
            .captioned(
                "Ours. Lines are the programme's optimum, and marks the inpainted least-blur stencil."
                    + " The dashed lines are the proved bound (cot θ − r)²: a larger radius delays"
                    + " the divergence, but does not remove it.")
            .with(overRadius("Every guide", GUIDE), divergence()));
  }

  private Plot blurs() {
    List<Series> series = new ArrayList<>();
    for (MethodName name : Optimum.METHODS) {
      String theory = name == MethodName.LEAST_BLUR ? "optimum" : "predicted_blur";
      series.add(Series.line("", rows(name, radius), "angle_deg", theory).coloured(name.colour()));
      series.add(marks(name, "measured_blur"));
    }
    return Plot.of("Blur", GUIDE, BLUR).with(series);
  }

  private Plot kinks() {
    return Plot.of("Kinking", GUIDE, Axis.linear("line less guide (degrees)"))
        .with(Optimum.METHODS.stream().map(name -> marks(name, "kink_deg")).toList());
  }

  private Plot overRadius(String title, Axis guide) {
    List<Series> series = new ArrayList<>();
    for (int each : radii) {
      Selection rows = rows(MethodName.LEAST_BLUR, each);
      series.add(Series.line("", rows, "angle_deg", "optimum").coloured(colour(each)));
      series.add(
          Series.marks("r = " + each, rows, "angle_deg", "measured_blur").coloured(colour(each)));
    }
    return Plot.of(title, guide, BLUR).with(series);
  }

  private Plot divergence() {
    double shallowest = Arrays.stream(table.all().numbers("angle_deg")).min().orElseThrow();
    Axis guide = Axis.log("guide θ (degrees)").range(0.8 * Math.min(1, shallowest), 30);
    return overRadius("Shallow guides", guide)
        .with(
            radii.stream()
                .map(
                    each ->
                        Series.dashed(
                                "", rows(MethodName.LEAST_BLUR, each), "angle_deg", "shallow_bound")
                            .coloured(colour(each)))
                .toList());
  }

  private Series marks(MethodName name, String column) {
    return Series.marks(name.label(), rows(name, radius), "angle_deg", column)
        .coloured(name.colour());
  }

  private Selection rows(MethodName name, int ofRadius) {
    return table.where("method", name.toString()).where("radius", ofRadius);
  }

  private Colour colour(int ofRadius) {
    int index = radii.indexOf(ofRadius) - (ofRadius > radius ? 1 : 0);
    return ofRadius == radius
        ? MethodName.LEAST_BLUR.colour()
        : RADIUS_COLOURS.get(index % RADIUS_COLOURS.size());
  }
}
