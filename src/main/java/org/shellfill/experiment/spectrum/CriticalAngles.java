package org.shellfill.experiment.spectrum;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.DilatedBall;
import org.shellfill.theory.KinkingCurve;

/** The edge of Guidefill's cone at each radius, against eq. 63 and the dilated ball's hull. */
final class CriticalAngles implements Experiment {

  /** Brackets the edge to 0.003°. */
  private static final int BISECTIONS = 14;

  /** Far more than a measurement errs by, and far less than any kink. */
  private static final double FOLLOWED_DEGREES = 1;

  private record Edge(int radius, double measured) {

    double predicted() {
      return KinkingCurve.criticalAngle(radius).degrees();
    }

    double hull() {
      return Hull.of(DilatedBall.readBy(Scheme.DIRECT, radius)).shallowest();
    }

    double miss() {
      return Math.abs(measured - predicted());
    }
  }

  private final ClaimSpec criticalAngle;
  private final ClaimSpec hullCone;
  private final int fanRadius;
  private final Sweep<Integer, Double> edges;

  CriticalAngles(ExperimentFile file, Parameters parameters, StripBackend backend) {
    criticalAngle = file.claim("critical-angle");
    hullCone = file.claim("hull-cone");
    fanRadius = parameters.fan().radius();
    // At r = 1 Guidefill has no ghost pixel to read, unless the guide lies along an axis.
    List<Integer> radii =
        Stream.concat(parameters.radii().stream().filter(r -> r > 1), Stream.of(fanRadius))
            .distinct()
            .sorted()
            .toList();
    edges =
        Sweep.of("cone-edge", radii, Double.class, (Integer r) -> shallowestLine(r, backend))
            .withCost(radius -> BISECTIONS * Lines.COST);
  }

  /** The line at the shallowest guide that Guidefill follows; NaN if it follows none. */
  private static double shallowestLine(int radius, StripBackend backend) {
    Method guidefill = new Method(Neighbourhood.ROTATED_BALL, Lines.SHARP, Scheme.DIRECT, radius);
    double bent = 0;
    double followed = 45;
    double shallowest = Double.NaN;
    for (int step = 0; step < BISECTIONS; step++) {
      double guide = (bent + followed) / 2;
      double line = Lines.measure(guidefill.stencil(Angle.degrees(guide)), backend);
      if (Math.abs(line - guide) < FOLLOWED_DEGREES) {
        followed = guide;
        shallowest = line;
      } else {
        bent = guide;
      }
    }
    return shallowest;
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(edges);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Edge> all =
        edges.points().stream().map(r -> new Edge(r, measurements.of(edges, r))).toList();
    Edge worst = Collections.max(all, Comparator.comparingDouble(Edge::miss));
    Edge ofFan = new Edge(fanRadius, measurements.of(edges, fanRadius));
    Table table =
        Table.from(all)
            .named("critical-angles")
            .titled("The shallowest line that Guidefill draws")
            .integer("radius", Edge::radius)
            .real("measured_deg", Edge::measured)
            .real("predicted_deg", Edge::predicted)
            .real("hull_deg", Edge::hull)
            .build();
    return new Findings(
        List.of(table),
        List.of(figure(table)),
        List.of(
            criticalAngle
                .near(worst.predicted(), worst.measured())
                .withNote("in degrees, at r = " + worst.radius() + ", where the miss is largest"),
            hullCone
                .expecting(Angle.radians(StrictMath.atan2(1, fanRadius)).degrees())
                .near(ofFan.predicted(), ofFan.hull())
                .withNote("in degrees, at r = " + fanRadius)));
  }

  private static Figure figure(Table table) {
    Axis radius = Axis.linear("radius r (pixels)").tickStep(1);
    return Figure.named("critical-angles")
        .titled("The edge of Guidefill's cone")
        .captioned(
            "The shallowest inpainted line, found by bisection on the guide, lies at arcsin(1/r)"
                + " (HHS 2018, eq. 63). The hull in eq. 61 allows a wider cone, to arctan(1/r).")
        .with(
            Plot.of("Shallowest line", radius, Axis.linear("angle to the boundary (degrees)"))
                .with(
                    Series.line("arcsin(1/r)", table.all(), "radius", "predicted_deg"),
                    Series.dashed("hull of the dilated ball", table.all(), "radius", "hull_deg")
                        .coloured(Colour.GREY),
                    Series.marks("Guidefill", table.all(), "radius", "measured_deg")
                        .coloured(MethodName.GUIDEFILL.colour())));
  }
}
