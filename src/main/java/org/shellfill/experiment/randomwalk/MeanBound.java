package org.shellfill.experiment.randomwalk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shellfill.experiment.setup.GuidedMethod;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.OwnStencil;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Blur;
import org.shellfill.theory.Transport;

/** How far the walk's mean lies from the foot x̂ (HHS 2018, Lemma 1(i)). */
final class MeanBound implements Experiment {

  /**
   * A stencil within radius 3 that mostly runs along its row, and then drops three rows at once.
   */
  private static final Start COUNTEREXAMPLE =
      new Start(
          new GuidedMethod(
              new NamedMethod(
                  "counterexample",
                  new OwnStencil(
                      List.of(new OwnStencil.Point(-3, 0, 0.9), new OwnStencil.Point(0, -3, 0.1)),
                      null,
                      null,
                      null,
                      null)),
              3,
              0,
              0),
          40);

  private record Means(Offset inpainted, Offset exact) {}

  /** Distances from the foot, in units of rh. */
  private record Distance(Start start, double inpainted, double exact, double correctedBound) {}

  private final Sweep<Start, Means> sweep;
  private final ClaimSpec printed;
  private final ClaimSpec inGeneral;
  private final ClaimSpec corrected;

  MeanBound(ExperimentFile file, Parameters parameters, StripBackend backend) {
    printed = file.claim("mean-bound");
    inGeneral = file.claim("mean-bound-in-general");
    corrected = file.claim("mean-bound-corrected");
    List<Start> starts =
        Stream.concat(
                parameters.swept().stream().map(method -> new Start(method, parameters.height())),
                Stream.of(COUNTEREXAMPLE))
            .toList();
    sweep =
        Sweep.of(
                "walk-mean",
                starts,
                Means.class,
                (Start at) -> new Means(at.inpaintedLaw(backend).mean(), at.walk().law().mean()))
            .withCost(Start::cost);
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Distance> all =
        sweep.points().stream().map(at -> distance(at, measurements.of(sweep, at))).toList();
    List<Distance> swept = all.subList(0, all.size() - 1);
    Table table =
        GuidedMethod.table(all, row -> row.start().method())
            .named("mean")
            .titled("The distance from the walk's mean to the foot, in units of rh")
            .real("inpainted", Distance::inpainted)
            .real("exact", Distance::exact)
            .real("printed_bound", row -> 1)
            .real("corrected_bound", Distance::correctedBound)
            .build();
    List<Figure> figures = swept.isEmpty() ? List.of() : List.of(figure(swept, table));
    return new Findings(List.of(table), figures, claims(swept, all));
  }

  private static Distance distance(Start start, Means means) {
    Stencil stencil = start.method().stencil();
    double foot = -start.height() * Transport.cotangent(stencil);
    int radius = start.method().radius();
    ToDoubleFunction<Offset> fromFoot = at -> new Offset(at.dx() - foot, at.dy()).length() / radius;
    return new Distance(
        start,
        fromFoot.applyAsDouble(means.inpainted()),
        fromFoot.applyAsDouble(means.exact()),
        Blur.greatestOvershoot(stencil) / Transport.direction(stencil).sin() / radius);
  }

  private List<Claim> claims(List<Distance> swept, List<Distance> all) {
    Comparator<Distance> byDistance = Comparator.comparingDouble(Distance::inpainted);
    double clearlyBeyond = 1 + printed.tolerance();
    List<Claim> claims = new ArrayList<>();
    claims.add(
        swept.stream()
            .filter(at -> at.exact() <= clearlyBeyond)
            .max(byDistance)
            .map(at -> printed.atMost(1, at.inpainted()).withNote(where(at)))
            .orElseGet(() -> printed.skipped("there is no guide at which it applies")));
    claims.add(inGeneral.atMost(1, all.get(all.size() - 1).inpainted()));
    swept.stream()
        .filter(at -> at.exact() > clearlyBeyond)
        .max(byDistance)
        .map(
            at ->
                inGeneral
                    .forCase("sweep")
                    .expecting(at.exact())
                    .atMost(1, at.inpainted())
                    .withNote(where(at)))
        .ifPresent(claims::add);
    double excess =
        all.stream().mapToDouble(at -> at.inpainted() - at.correctedBound()).max().orElseThrow();
    claims.add(corrected.atMost(0, excess).withNote("largest excess, in units of rh"));
    return claims;
  }

  private static String where(Distance distance) {
    return "in units of rh; largest for " + distance.start().method().label();
  }

  private static Figure figure(List<Distance> swept, Table table) {
    return Figure.named("mean")
        .titled("How far the walk's mean lies from the foot of the transport line")
        .captioned(
            "Marks are read from inpainted pixels. The gap is the overshoot below y = 0, so it"
                + " vanishes where a stencil reads only one row down.")
        .with(
            swept.stream()
                .map(row -> row.start().method().method())
                .distinct()
                .map(method -> plot(method, table.where("method", method.name())))
                .toList());
  }

  private static Plot plot(NamedMethod method, Selection rows) {
    return Plot.of(
            method.label(),
            Axis.linear("guide θ (degrees)").tickStep(45),
            Axis.linear("distance / rh"))
        .with(
            Series.dashed("Lemma 1(i)", rows, "angle_deg", "printed_bound").coloured(Colour.GREY),
            Series.line("exact law", rows, "angle_deg", "exact"),
            Series.marks(method.label(), rows, "angle_deg", "inpainted").coloured(method.colour()));
  }
}
