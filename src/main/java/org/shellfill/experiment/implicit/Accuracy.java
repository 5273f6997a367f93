package org.shellfill.experiment.implicit;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shellfill.experiment.quality.Case;
import org.shellfill.experiment.quality.Truth;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.experiment.setup.Keys;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;

/** The implicit method against the shell methods, all with their defaults, on marked pictures. */
final class Accuracy implements Experiment {

  private static final List<ImageMethod> SHELLS =
      List.of(
          ImageMethod.TELEA,
          ImageMethod.COHERENCE_TRANSPORT,
          ImageMethod.GUIDEFILL,
          ImageMethod.SEMI_IMPLICIT_GUIDEFILL);

  private static final List<ImageMethod> METHODS =
      Stream.concat(SHELLS.stream(), Stream.of(ImageMethod.IMPLICIT)).toList();

  private record Attempt(Case problem, ImageMethod method) implements Take {
    @Override
    public Damage damage() {
      return problem.truth().damage();
    }

    @Override
    public Inpainter inpainter() {
      return method.inpainter();
    }
  }

  private record Score(double psnr, double ssim, double textureKept) {
    static Score of(Truth truth, Image fill) {
      return new Score(truth.psnr(fill), truth.ssim(fill), truth.textureKept(fill));
    }
  }

  private final ExperimentFile file;
  private final boolean drawsScenes;
  private final List<Case> cases;
  private final Sweep<Attempt, Score> sweep;

  Accuracy(ExperimentFile file, Stage stage, Parameters parameters) {
    this.file = file;
    drawsScenes = parameters.photos().isEmpty();
    cases =
        Keys.locate(
            file, () -> Case.withMarks(parameters.size(), parameters.seed(), parameters.photos()));
    List<Attempt> attempts =
        cases.stream()
            .flatMap(each -> METHODS.stream().map(method -> new Attempt(each, method)))
            .toList();
    sweep =
        Sweep.of(
                "fully-implicit-score",
                attempts,
                Score.class,
                (Attempt attempt) -> Score.of(attempt.problem().truth(), stage.fill(attempt)))
            .withCost(attempt -> 1000.0 * attempt.problem().pixels());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    Function<Attempt, Score> score = attempt -> measurements.of(sweep, attempt);
    Table scores =
        Table.from(sweep.points())
            .named("scores")
            .text("image", row -> row.problem().pictureName())
            .text("mask", row -> row.problem().maskName())
            .text("method", row -> row.method().toString())
            .real("psnr_db", row -> score.apply(row).psnr())
            .real("implicit_lead_db", row -> lead(row, score))
            .real("ssim", row -> score.apply(row).ssim())
            .real("texture_kept", row -> score.apply(row).textureKept())
            .build();
    return new Findings(
        List.of(summary(score), scores),
        List.of(figure(scores)),
        SHELLS.stream().map(shell -> beats(shell, score)).toList());
  }

  private static double lead(Attempt over, Function<Attempt, Score> score) {
    return score.apply(new Attempt(over.problem(), ImageMethod.IMPLICIT)).psnr()
        - score.apply(over).psnr();
  }

  /** An exact fill has no PSNR and a flat hole no texture, so such cases are left out. */
  private double mean(ImageMethod method, ToDoubleFunction<Attempt> measure) {
    return cases.stream()
        .mapToDouble(each -> measure.applyAsDouble(new Attempt(each, method)))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private Claim beats(ImageMethod shell, Function<Attempt, Score> score) {
    ClaimSpec spec = file.claim("beats-shells").forCase(shell.toString());
    double lead = mean(shell, attempt -> lead(attempt, score));
    if (!drawsScenes) {
      return spec.skipped(
          String.format(
              Locale.ROOT, "claimed only of the drawn scenes; here the lead is %.2f dB", lead));
    }
    long won = cases.stream().filter(each -> lead(new Attempt(each, shell), score) > 0).count();
    return spec.atLeast(0, lead)
        .withNote("lead in mean PSNR, in dB; ahead in %s of %s cases".formatted(won, cases.size()));
  }

  private Table summary(Function<Attempt, Score> score) {
    return Table.from(METHODS)
        .named("summary")
        .titled("Mean scores over the holes")
        .captioned("Texture kept is the fill's gradient energy over the original's.")
        .displayed()
        .text(Column.named("method").headed("Method"), ImageMethod::toString)
        .real(
            Column.named("psnr_db").headed("PSNR (dB)").fixed(2),
            method -> mean(method, each -> score.apply(each).psnr()))
        .real(
            Column.named("ssim").headed("SSIM").fixed(3),
            method -> mean(method, each -> score.apply(each).ssim()))
        .real(
            Column.named("texture_kept").headed("Texture kept").fixed(2),
            method -> mean(method, each -> score.apply(each).textureKept()))
        .build();
  }

  private static Figure figure(Table scores) {
    Plot plot =
        Plot.of(
            "",
            Axis.linear("PSNR of the shell method (dB)"),
            Axis.linear("lead of the implicit method (dB)"));
    for (ImageMethod shell : SHELLS) {
      var rows = scores.where("method", shell.toString());
      plot =
          plot.with(
              Series.marks(shell.label(), rows, "psnr_db", "implicit_lead_db")
                  .coloured(shell.colour()));
    }
    return Figure.named("lead")
        .titled("The implicit method against the shell methods")
        .captioned(
            "A mark for each picture, mask and shell method. Above 0 the implicit fill is nearer the truth.")
        .with(plot);
  }
}
