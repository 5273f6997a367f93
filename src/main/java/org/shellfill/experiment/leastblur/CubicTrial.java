package org.shellfill.experiment.leastblur;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shellfill.experiment.leastblur.Edge.Kind;
import org.shellfill.experiment.leastblur.Edge.Shape;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Angle;
import org.shellfill.strip.StripBackend;

/** The blur that cubic ghost pixels save, against the overshoot that they bring. */
final class CubicTrial implements Experiment {

  /** One guide, filled in all three ways. */
  private record Trio(double degrees, Shape bilinear, Shape cubic, Shape leastBlur) {}

  private record Row(Edge edge, Shape shape) {}

  private record ProfileRow(Edge edge, Edge.Sample sample) {}

  /** A narrower edge shows the pixel grid, and not the blur. */
  private static final double LEAST_RISE = 5;

  /** From this μ/r on, only the ghost pixels on the guide have weight: the next weigh e⁻⁵⁰. */
  private static final double SHARP = 10;

  private static final double GREY_LEVEL = 1 / 255.0;
  private static final double MOST_PIXELS = 1e8;
  private static final Axis GUIDE = Axis.log("guide θ (degrees)");

  private final ExperimentFile file;
  private final Parameters parameters;
  private final List<Double> guides;
  private final Sweep<Edge, Shape> sweep;

  CubicTrial(ExperimentFile file, Parameters parameters, StripBackend backend) {
    this.file = file;
    this.parameters = parameters;
    guides = parameters.edgeAngles().values().stream().sorted().toList();
    List<Edge> edges =
        Arrays.stream(Kind.values())
            .flatMap(kind -> guides.stream().map(guide -> edge(kind, guide)))
            .toList();
    Keys.require(
        edges.stream().allMatch(edge -> pixels(edge) <= MOST_PIXELS),
        "edge_angles",
        "an edge would blur too wide to follow; use steeper guides or fewer edge_rows");
    sweep =
        Sweep.of("carried-edge", edges, Shape.class, (Edge edge) -> edge.measure(backend))
            .withCost(edge -> pixels(edge) * (edge.kind() == Kind.CUBIC ? 100 : 5));
  }

  private static double pixels(Edge edge) {
    return (double) edge.width() * edge.rows();
  }

  private Edge edge(Kind kind, double guide) {
    return new Edge(kind, parameters.radius(), parameters.mu(), guide, parameters.edgeRows());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Row> rows =
        sweep.points().stream().map(edge -> new Row(edge, measurements.of(sweep, edge))).toList();
    List<Trio> trios =
        guides.stream()
            .map(
                guide ->
                    new Trio(
                        guide,
                        measurements.of(sweep, edge(Kind.BILINEAR, guide)),
                        measurements.of(sweep, edge(Kind.CUBIC, guide)),
                        measurements.of(sweep, edge(Kind.LEAST_BLUR, guide))))
            .toList();
    Figure figure = figure(rows);
    return new Findings(figure.tables(), List.of(figure), claims(trios));
  }

  private List<Claim> claims(List<Trio> trios) {
    boolean sharp = parameters.mu() >= SHARP * parameters.radius();
    List<Trio> blurred =
        trios.stream().filter(at -> sharp && at.bilinear().rise() >= LEAST_RISE).toList();
    List<Claim> claims = new ArrayList<>();
    claims.add(
        file.claim("averages-stay-in-range")
            .atMost(
                0,
                range(trios, at -> Math.max(at.bilinear().overshoot(), at.leastBlur().overshoot()))
                    .getMax()));
    if (blurred.isEmpty()) {
      Stream.of("cubic-sharper", "cubic-overshoots", "cubic-still-diverges")
          .map(
              id ->
                  file.claim(id)
                      .skipped("it needs μ ≥ 10·r, and an edge that blurs over 5 columns"))
          .forEach(claims::add);
      return claims;
    }
    DoubleSummaryStatistics ratio = range(blurred, at -> at.cubic().rise() / at.bilinear().rise());
    DoubleSummaryStatistics overshoot = range(blurred, at -> at.cubic().overshoot());
    claims.add(
        file.claim("cubic-sharper")
            .atMost(1, ratio.getMax())
            .withNote(
                String.format(
                    Locale.ROOT, "cubic over bilinear rise; at best %.2f", ratio.getMin())));
    claims.add(
        file.claim("cubic-overshoots")
            .atLeast(GREY_LEVEL, overshoot.getMin())
            .withNote(
                String.format(
                    Locale.ROOT, "as a share of the step; at worst %.3f", overshoot.getMax())));
    claims.add(stillDiverges(blurred));
    return claims;
  }

  private Claim stillDiverges(List<Trio> trios) {
    ClaimSpec spec = file.claim("cubic-still-diverges");
    if (trios.size() < 2 || cotangent(trios.get(1)) < 2 * parameters.radius()) {
      return spec.skipped("it needs two guides with cot θ ≥ 2·r");
    }
    Trio first = trios.get(0);
    Trio second = trios.get(1);
    double power =
        Math.log(first.cubic().rise() / second.cubic().rise())
            / Math.log(cotangent(first) / cotangent(second));
    return spec.atLeast(0.5, power).withNote("power of cot θ, between the two shallowest guides");
  }

  private static double cotangent(Trio trio) {
    Angle guide = Angle.degrees(trio.degrees());
    return guide.cos() / guide.sin();
  }

  private static DoubleSummaryStatistics range(List<Trio> trios, ToDoubleFunction<Trio> value) {
    return trios.stream().mapToDouble(value).summaryStatistics();
  }

  private Figure figure(List<Row> rows) {
    Table edges =
        Table.from(rows)
            .named("cubic")
            .titled("The width and overshoot of an inpainted edge")
            .text("stencil", row -> row.edge().kind().toString())
            .real("angle_deg", row -> row.edge().degrees())
            .real("rise_columns", row -> row.shape().rise())
            .real("overshoot_percent", row -> 100 * row.shape().overshoot())
            .build();
    double shown = guides.get(guides.size() / 3);
    return Figure.named("cubic")
        .titled("Cubic ghost pixels: a step after " + parameters.edgeRows() + " rows")
        .captioned(
            "Ours, and measured only. Semi-implicit Guidefill with cubic ghost pixels keeps an edge"
                + " narrower, but leaves the range of the data, and still widens it without bound as θ → 0.")
        .with(
            Plot.of("Blur", GUIDE, Axis.log("rise from 10% to 90% (columns)"))
                .with(series(edges, "angle_deg", "rise_columns")),
            Plot.of("Overshoot", GUIDE, Axis.linear("overshoot (% of the step)"))
                .with(series(edges, "angle_deg", "overshoot_percent")),
            Plot.of(
                    "The edge at θ = " + Numbers.show(shown) + "°",
                    Axis.linear("columns from the edge"),
                    Axis.linear("value"))
                .with(series(profiles(rows, shown), "column", "value")));
  }

  private static Table profiles(List<Row> rows, double guide) {
    List<ProfileRow> samples =
        rows.stream()
            .filter(row -> row.edge().degrees() == guide)
            .flatMap(
                row -> row.shape().profile().stream().map(at -> new ProfileRow(row.edge(), at)))
            .toList();
    return Table.from(samples)
        .named("edge-profiles")
        .titled("Pixels across an inpainted edge")
        .text("stencil", row -> row.edge().kind().toString())
        .real("angle_deg", row -> row.edge().degrees())
        .integer("column", row -> row.sample().column())
        .real("value", row -> row.sample().value())
        .build();
  }

  private static List<Series> series(Table table, String x, String y) {
    return Arrays.stream(Kind.values())
        .map(
            kind ->
                Series.joinedMarks(kind.label, table.where("stencil", kind.toString()), x, y)
                    .coloured(kind.colour))
        .toList();
  }
}
