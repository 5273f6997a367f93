package org.shellfill.experiment.deviation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;

/** The deviation angles as tables and plots (BM 2007, Figure 6). */
final class DeviationFigures {

  /** Telea's and coherence transport's own colours come first, for weights (5) and (11). */
  private static final List<Colour> COLOURS =
      List.of(
          MethodName.TELEA.colour(),
          Colour.BLACK,
          MethodName.COHERENCE_TRANSPORT.colour(),
          Colour.SKY_BLUE,
          Colour.GREEN,
          Colour.VERMILION,
          Colour.ORANGE,
          Colour.YELLOW);

  private record Sample(Weighting weighting, double degreesFromNormal, double deviation) {}

  private final List<Weighting> weightings;
  private final List<Integer> radii;
  private final Table limits;
  private final Table measured;
  private final Table misses;
  private final Table edge;

  DeviationFigures(
      Map<Weighting, LimitCurve> curves, List<Reading> readings, List<Reading> alongEdge) {
    weightings = List.copyOf(curves.keySet());
    radii = alongEdge.stream().map(at -> at.run().radius()).toList();
    List<Sample> samples = new ArrayList<>();
    curves.forEach(
        (weighting, curve) ->
            LimitCurve.ANGLES.forEach(
                angle -> samples.add(new Sample(weighting, angle, curve.at(angle)))));
    limits =
        Table.from(samples)
            .named("limit-curves")
            .titled("The deviation angle of the limit, by quadrature")
            .text("weight", sample -> sample.weighting().id())
            .real("theta_deg", Sample::degreesFromNormal)
            .real("limit_deg", Sample::deviation)
            .build();
    measured = columns(readings).named("deviation").titled("Measured deviation angles").build();
    edge = columns(alongEdge).named("edge").titled("The edge that rises at 11.3°").build();
    misses =
        Table.from(Reading.meanMisses(readings))
            .named("approach")
            .titled("Mean distance from the limit, over all guides")
            .text("weight", miss -> miss.weighting().id())
            .integer("radius", Reading.MeanMiss::radius)
            .real("mean_miss_deg", Reading.MeanMiss::degrees)
            .real("pixel_deg", miss -> Reading.pixelDegrees(miss.radius()))
            .build();
  }

  List<Table> tables() {
    return List.of(measured, limits, misses, edge);
  }

  Figure deviation() {
    return Figure.named("deviation")
        .titled("The angle Δ between guide and transport")
        .captioned(
            "Lines are the continuum limit, by quadrature (BM 2007, Figure 6); marks are measured"
                + " from inpainted pixels. Transport follows the guide where Δ is 0° or 180°. Δ is signed, so a small ball can overshoot.")
        .columns(2)
        .with(
            Stream.of(radii.get(0), radii.get(radii.size() - 1))
                .distinct()
                .map(this::curves)
                .toList());
  }

  Figure approach() {
    Plot mean =
        Plot.of("Mean over all guides", radiusAxis(), Axis.log("distance from the limit (degrees)"))
            .with(
                Series.dashed(
                        "1/r radians", rows(misses, Weighting.GUIDE_COSINE), "radius", "pixel_deg")
                    .coloured(Colour.GREY));
    for (Weighting weighting : weightings) {
      if (!weighting.equals(Weighting.NORMAL_COSINE)) {
        mean = mean.with(marks(weighting, rows(misses, weighting), "radius", "mean_miss_deg"));
      }
    }
    Plot alongEdge =
        Plot.of("The edge at 11.3°, μ = 10", radiusAxis(), Axis.linear("Δ (degrees)"))
            .with(
                Series.line("limit", edge.all(), "radius", "limit_deg"),
                Series.marks("weight (11), μ = 10", edge.all(), "radius", "measured_deg")
                    .coloured(MethodName.COHERENCE_TRANSPORT.colour()));
    return Figure.named("approach")
        .titled("The inpainter approaches the limit as the radius grows")
        .captioned(
            "Weight (5) is left out: by symmetry it follows the normal at every radius. The edge is"
                + " that of BM 2007, Figure 8(f).")
        .columns(2)
        .with(mean, alongEdge);
  }

  private Plot curves(int radius) {
    Plot plot =
        Plot.of(
            "Limit (lines) and inpainter at r = " + radius + " (marks)",
            halfTurn("θ, from normal to guide (degrees)"),
            Axis.linear("deviation Δ (degrees)").tickStep(45));
    for (Weighting weighting : weightings) {
      plot =
          plot.with(
              Series.line("", rows(limits, weighting), "theta_deg", "limit_deg")
                  .coloured(colour(weighting)),
              marks(
                  weighting,
                  rows(measured, weighting).where("radius", radius),
                  "theta_deg",
                  "measured_deg"));
    }
    return plot;
  }

  private Series marks(Weighting weighting, Selection rows, String x, String y) {
    return Series.marks(weighting.label(), rows, x, y).coloured(colour(weighting));
  }

  private Colour colour(Weighting weighting) {
    return COLOURS.get(weightings.indexOf(weighting));
  }

  private static Selection rows(Table table, Weighting weighting) {
    return table.where("weight", weighting.id());
  }

  private static Axis halfTurn(String label) {
    return Axis.linear(label).range(0, 180).tickStep(45);
  }

  private static Axis radiusAxis() {
    return Axis.log("radius r (pixels)");
  }

  private static Table.Builder<Reading> columns(List<Reading> readings) {
    return Table.from(readings)
        .text("weight", at -> at.run().weighting().id())
        .integer("radius", at -> at.run().radius())
        .real("theta_deg", at -> at.run().degreesFromNormal())
        .real("measured_deg", Reading::measured)
        .real("limit_deg", Reading::limit);
  }
}
