package org.shellfill.experiment.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.shellfill.experiment.setup.Ink;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.experiment.solvers.LineRun.Kind;
import org.shellfill.experiment.solvers.LineRun.Result;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Progress;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.strip.StripBackend;

/** A shallow line inpainted with a fixed number of sweeps a shell (HHS 2018, Figure 12). */
final class ShallowLine implements Experiment {

  private static final Scene PAPER = new Scene(new Guide(3, 100, 2), 2000);
  private static final double GREY_LEVEL = 1.0 / 255;

  /** The paper's line is halfway across the image at this shell. */
  private static final int HALFWAY = 26;

  private record Outcome(LineRun run, Result result) {}

  private record Shell(LineRun run, int number, double ink) {}

  private final ClaimSpec identical;
  private final ClaimSpec tooFew;
  private final ClaimSpec fades;
  private final ClaimSpec keepsInk;
  private final LineRun exact;
  private final Sweep<LineRun, Result> runs;

  ShallowLine(ExperimentFile file, Parameters parameters, StripBackend backend) {
    identical = file.claim("line-identical");
    tooFew = file.claim("line-100-too-few");
    fades = file.claim("line-fades");
    keepsInk = file.claim("line-keeps-ink");
    Scene scene = new Scene(parameters.guide(parameters.lineAngle()), parameters.size());
    exact = new LineRun(scene, Kind.EXACT, 0);
    List<LineRun> points = new ArrayList<>(List.of(exact));
    List<Integer> jacobi = parameters.jacobiSweeps().wholes().stream().sorted().toList();
    parameters.sorSweeps().wholes().forEach(n -> points.add(new LineRun(scene, Kind.SOR, n)));
    jacobi.forEach(n -> points.add(new LineRun(scene, Kind.JACOBI, n)));
    // At radius 1, no ghost pixel of a slanted guide lies wholly in the rows below.
    if (parameters.radius() > 1) {
      points.add(new LineRun(scene, Kind.JACOBI_FROM_GUIDEFILL, jacobi.get(0)));
      points.add(new LineRun(scene, Kind.GUIDEFILL, 0));
    }
    runs =
        Sweep.of(
                "shallow-line",
                points,
                Result.class,
                (LineRun run, Progress progress) -> run.inpaint(backend, progress))
            .withCost(run -> (50.0 + run.sweeps()) * scene.size() * scene.shells());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(runs);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Outcome> outcomes =
        runs.points().stream().map(run -> new Outcome(run, measurements.of(runs, run))).toList();
    Table summary =
        Table.from(outcomes)
            .named("line")
            .titled("The inpainted line against solving every shell exactly")
            .displayed()
            .text("run", at -> at.run().label())
            .real(
                Column.named("difference").headed("largest difference").significant(3),
                at -> at.result().difference())
            .real(
                Column.named("residual").headed("largest residual").significant(3),
                at -> at.result().residual())
            .build();
    return new Findings(
        List.of(summary, inkTable(outcomes)), List.of(pictures(outcomes)), claims(measurements));
  }

  private List<Claim> claims(Measurements measurements) {
    double exactInk = measurements.of(runs, exact).ink()[HALFWAY - 1];
    ToDoubleFunction<Result> kept = result -> result.ink()[HALFWAY - 1] / exactInk;
    Judge judge = new Judge(runs, measurements);
    return List.of(
        judge.on(Kind.SOR, 5, identical.forCase("sor-5"), ShallowLine::isIdentical),
        judge.on(Kind.JACOBI, 200, identical.forCase("jacobi-200"), ShallowLine::isIdentical),
        judge.on(
            Kind.JACOBI, 100, tooFew, (spec, run) -> spec.atLeast(GREY_LEVEL, run.difference())),
        judge.on(
            Kind.JACOBI,
            50,
            fades,
            (spec, run) ->
                spec.near(
                    StrictMath.pow(1 - StrictMath.pow(PAPER.guide().norms().jacobi(), 50), HALFWAY),
                    kept.applyAsDouble(run))),
        judge.on(
            Kind.JACOBI_FROM_GUIDEFILL,
            50,
            keepsInk,
            (spec, run) -> spec.near(1, kept.applyAsDouble(run))));
  }

  private static Claim isIdentical(ClaimSpec spec, Result run) {
    return spec.atMost(GREY_LEVEL, run.difference());
  }

  /** Judges a run of the paper's set-up, if it was made. */
  private record Judge(Sweep<LineRun, Result> runs, Measurements measurements) {

    Claim on(Kind kind, int sweeps, ClaimSpec spec, BiFunction<ClaimSpec, Result, Claim> verdict) {
      LineRun run = new LineRun(PAPER, kind, sweeps);
      return runs.points().contains(run)
          ? verdict.apply(spec, measurements.of(runs, run))
          : spec.skipped("it is about " + run.label() + ", at r = 3, μ = 100, 2° and size 2000");
    }
  }

  private Table inkTable(List<Outcome> outcomes) {
    double known = Arrays.stream(exact.scene().knownRow(0)).sum();
    List<Shell> shells = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (int shell = 0; shell < exact.shellsShown(); shell++) {
        shells.add(new Shell(outcome.run(), shell + 1, outcome.result().ink()[shell] / known));
      }
    }
    return Table.from(shells)
        .named("ink")
        .titled("The sum of each shell, relative to the last known row")
        .text("run", at -> at.run().label())
        .integer("shell", Shell::number)
        .real("ink", Shell::ink)
        .build();
  }

  private Figure pictures(List<Outcome> outcomes) {
    Scene scene = exact.scene();
    return Figure.named("line")
        .titled("A line at " + Numbers.show(scene.guide().degrees()) + "°, inpainted")
        .captioned(
            ("The full width of %s pixels and the first %s of %s shells, not to scale, above the"
                    + " grey known rows (HHS 2018, Figure 12). Sweeps are counted a shell.")
                .formatted(scene.size(), exact.shellsShown(), scene.shells()))
        .columns(2)
        .with(outcomes.stream().map(ShallowLine::picture).toList());
  }

  private static Picture picture(Outcome outcome) {
    int[][] rows = outcome.result().preview();
    Ink ink = new Ink(outcome.run().colour());
    return Picture.of(
        outcome.run().label(),
        rows[0].length,
        rows.length,
        (x, y) -> {
          int row = rows.length - 1 - y;
          double value = (double) rows[row][x] / LineRun.FULL_INK;
          return row < LineRun.KNOWN_ROWS_SHOWN ? ink.onKnown(value) : ink.onInpainted(value);
        });
  }
}
