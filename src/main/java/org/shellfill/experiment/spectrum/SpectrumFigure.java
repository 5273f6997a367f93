package org.shellfill.experiment.spectrum;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.stencil.Angle;

/** Each spectrum as a row of ticks, with the inpainted lines on them (HHS 2018, Figure 22). */
final class SpectrumFigure {

  private static final double HALF_TICK = 0.35;

  /** An end of a tick; a NaN height lifts the pen. */
  private record End(Shape shape, double degrees, double height) {}

  private final Table lines;
  private final Table ticks;
  private final Axis radii;

  SpectrumFigure(List<Shape> shapes, Table lines) {
    this.lines = lines;
    List<End> ends = new ArrayList<>();
    for (Shape shape : shapes) {
      for (Angle angle : shape.spectrum().angles()) {
        DoubleStream.of(-HALF_TICK, HALF_TICK, Double.NaN)
            .forEach(rise -> ends.add(new End(shape, angle.degrees(), shape.radius() + rise)));
      }
    }
    ticks =
        Table.from(ends)
            .named("spectrum-ticks")
            .titled("The ends of the ticks that draw each spectrum")
            .text("neighbourhood", end -> end.shape().name())
            .real("angle_deg", End::degrees)
            .real("drawn_height", End::height)
            .build();
    IntSummaryStatistics span = shapes.stream().mapToInt(Shape::radius).summaryStatistics();
    radii =
        Axis.linear("radius r (pixels)")
            .range(span.getMin() - 0.5, span.getMax() + 0.5)
            .tickStep(1);
  }

  Table ticks() {
    return ticks;
  }

  Figure figure() {
    return Figure.named("spectrum")
        .titled("The directions in which coherence transport can extend a line")
        .captioned(
            "Ticks are the angular spectrum (HHS 2018, Figure 22, and Corollary 2 for the square)."
                + " Marks are lines inpainted as μ → ∞, with the guide just below each transition.")
        .columns(2)
        .with(plot("Ball", "ball"), plot("Square", "square"));
  }

  private Plot plot(String title, String name) {
    Selection belowTies = lines.where("neighbourhood", name).where("side", "below");
    return Plot.of(title, Axis.linear("line θ* (degrees)").range(0, 180).tickStep(45), radii)
        .with(
            Series.line(
                "spectrum", ticks.where("neighbourhood", name), "angle_deg", "drawn_height"),
            Series.marks("inpainted line", belowTies, "measured_deg", "radius")
                .coloured(MethodName.COHERENCE_TRANSPORT.colour()));
  }
}
