package org.shellfill.experiment.implicit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.scene.Shape;
import org.shellfill.experiment.scene.Stage;
import org.shellfill.experiment.scene.Take;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.harness.Experiment;
import org.shellfill.harness.Findings;
import org.shellfill.harness.Measurements;
import org.shellfill.harness.Sweep;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainter;

/**
 * The comparison principle, on blocks of two greys. A black and a white pixel lie far from the
 * hole, so that clamping to the image's range cannot hide an overshoot.
 */
final class Comparison implements Experiment {

  private static final Size SIZE = new Size(64, 64);
  private static final Mask HOLE = Shape.disc(Shape.centreOf(SIZE), 16).mask(SIZE);
  private static final int BLOCK = 8;
  private static final int DARK = 100;
  private static final int LIGHT = 150;
  private static final int TRIALS = 6;

  private record Trial(GuidedFill guided, long seed) {}

  /** Both in grey levels, and 0 if the principle holds. */
  private record Breach(double overshoot, double fall) {}

  private record Fill(Damage damage, Inpainter inpainter) implements Take {}

  private final ExperimentFile file;
  private final Sweep<Trial, Breach> sweep;

  Comparison(ExperimentFile file, Stage stage, Parameters parameters) {
    this.file = file;
    List<Trial> trials =
        IntStream.range(0, TRIALS)
            .mapToObj(
                index ->
                    new Trial(
                        parameters.guided(ImageMethod.IMPLICIT, 10 + 30 * index),
                        parameters.seed() + index))
            .toList();
    sweep =
        Sweep.of("fully-implicit-comparison", trials, Breach.class, (Trial t) -> measure(t, stage))
            .withCost(trial -> 2e7);
  }

  private static Breach measure(Trial trial, Stage stage) {
    Damage low = blocks(trial.seed(), 0.4);
    Image own = stage.fill(new Fill(low, ImageMethod.IMPLICIT.inpainter()));
    Image before = stage.fill(new Fill(low, trial.guided().inpainter()));
    Image after = stage.fill(new Fill(blocks(trial.seed(), 0.6), trial.guided().inpainter()));
    return new Breach(
        excess((x, y, c) -> Math.max(own.sample(x, y, c) - LIGHT, DARK - own.sample(x, y, c))),
        excess((x, y, c) -> before.sample(x, y, c) - after.sample(x, y, c)));
  }

  /** With the same seed, a larger share only turns dark blocks light. */
  private static Damage blocks(long seed, double lightShare) {
    int perRow = SIZE.width() / BLOCK;
    double[] draws = new SplittableRandom(seed).doubles((long) perRow * perRow).toArray();
    Image.SampleFunction grey =
        (x, y, channel) -> {
          if (y == 0 && x < 2) {
            return 255 * x;
          }
          return draws[y / BLOCK * perRow + x / BLOCK] < lightShare ? LIGHT : DARK;
        };
    return new Damage(Image.of(SIZE, Channels.GREY, SampleType.FLOAT64, grey), HOLE);
  }

  private static double excess(Paint amount) {
    DoubleSummaryStatistics amounts = new DoubleSummaryStatistics();
    HOLE.forEachRun(
        (y, from, to) ->
            IntStream.range(from, to).forEach(x -> amounts.accept(amount.at(x, y, 0))));
    return Math.max(0, amounts.getMax());
  }

  @Override
  public List<Sweep<?, ?>> sweeps() {
    return List.of(sweep);
  }

  @Override
  public Findings findings(Measurements measurements) {
    List<Breach> breaches =
        sweep.points().stream().map(trial -> measurements.of(sweep, trial)).toList();
    return new Findings(
        List.of(),
        List.of(),
        List.of(
            file.claim("stays-in-range")
                .atMost(0, breaches.stream().mapToDouble(Breach::overshoot).max().orElseThrow())
                .withNote("largest overshoot, in grey levels"),
            file.claim("keeps-order")
                .atMost(0, breaches.stream().mapToDouble(Breach::fall).max().orElseThrow())
                .withNote("largest fall, in grey levels")));
  }
}
