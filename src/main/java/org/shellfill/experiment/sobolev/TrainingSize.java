package org.shellfill.experiment.sobolev;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.experiment.sobolev.Swatch.Gap;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;

/** Fills from ever wider bands about the hole (SB 2022, Figures 14 and 15). */
final class TrainingSize implements Study {

  private static final Published NARROW = Published.USUAL.within(4);
  private static final Published REDUCED = Published.USUAL.within(16);
  private static final List<Published> METHODS =
      List.of(NARROW, Published.USUAL.within(8), REDUCED, Published.USUAL);

  private record Row(Swatch first, int band, Estimate psnr) {
    int trainingPixels() {
      return first.hole().dilated(band).without(first.hole()).count();
    }
  }

  private final List<Swatch> small;
  private final List<Swatch> large;
  private final ClaimSpec smallHole;
  private final ClaimSpec largeHole;

  TrainingSize(ExperimentFile file, Parameters parameters) {
    small = parameters.swatches(Gap.SMALL);
    large = parameters.swatches(Gap.LARGE);
    smallHole = file.claim("training-small-hole");
    largeHole = file.claim("training-large-hole");
  }

  @Override
  public List<Fill> needs() {
    return Fills.ofEach(Stream.concat(small.stream(), large.stream()).toList(), METHODS);
  }

  @Override
  public Findings findings(Fills fills) {
    Table table = table(fills);
    Figure figure =
        Figure.named("training-set")
            .titled("The size of the training set")
            .captioned(
                "Bands of 4, 8 and 16 pixels about the hole, and the whole swatch, with 3×3 patches"
                    + " and first differences: means, with standard errors (SB 2022, Figures 14"
                    + " and 15).")
            .with(
                Plot.of(
                        "",
                        Axis.linear("pixels in the training set"),
                        Axis.linear("PSNR over the hole (dB)"))
                    .with(
                        series(table, Gap.SMALL).coloured(Colour.GREEN),
                        series(table, Gap.LARGE).coloured(Colour.PURPLE)));
    return new Findings(
        List.of(table), List.of(figure), List.of(smallHole(fills), largeHole(fills)));
  }

  private Claim smallHole(Fills fills) {
    return fills
        .lead(small, REDUCED, NARROW)
        .asClearGain(smallHole, "dB")
        .withNote(
            "the whole swatch adds " + fills.lead(small, Published.USUAL, REDUCED) + " dB more");
  }

  private Claim largeHole(Fills fills) {
    Estimate lead = fills.lead(large, Published.USUAL, NARROW);
    return largeHole.holds("a higher mean", lead + " dB", lead.mean() > 0);
  }

  private Table table(Fills fills) {
    List<Row> rows = new ArrayList<>();
    for (List<Swatch> swatches : List.of(small, large)) {
      for (Published method : METHODS) {
        rows.add(
            new Row(swatches.get(0), method.band(), fills.mean(swatches, method, Result::psnr)));
      }
    }
    return Table.from(rows)
        .named("training-set")
        .titled("Mean PSNR by training set")
        .text("hole", row -> row.first.gap().label)
        .text("band", row -> row.band == Published.WHOLE_IMAGE ? "all" : String.valueOf(row.band))
        .integer("training_pixels", Row::trainingPixels)
        .real("psnr_db", row -> row.psnr.mean())
        .real("standard_error_db", row -> row.psnr.standardError())
        .build();
  }

  private static Series series(Table table, Gap gap) {
    return Series.joinedMarks(
            gap.label + " hole", table.where("hole", gap.label), "training_pixels", "psnr_db")
        .withErrorBars("standard_error_db");
  }
}
