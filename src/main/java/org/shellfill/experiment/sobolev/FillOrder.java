package org.shellfill.experiment.sobolev;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.experiment.sobolev.Method.Reread;
import org.shellfill.experiment.sobolev.Swatch.Gap;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;

/** The choices of SB 2022, section 5: the priority, the norm, and the spread of trustability. */
final class FillOrder implements Study {

  private static final Method CHOSEN = new Reread(Reading.DEFAULT);
  private static final Method UNPROPAGATED = Published.USUAL.withoutPropagation();

  private record Row(Reading reading, Estimate psnr, Estimate lead) {}

  private final List<Swatch> swatches;
  private final ClaimSpec defaultReading;
  private final ClaimSpec propagation;

  FillOrder(ExperimentFile file, Parameters parameters) {
    swatches = parameters.swatches(Gap.SMALL);
    defaultReading = file.claim("default-reading");
    propagation = file.claim("trust-propagation");
  }

  @Override
  public List<Fill> needs() {
    List<Method> methods = new ArrayList<>(List.of(Published.USUAL, UNPROPAGATED));
    Reading.ALL.forEach(reading -> methods.add(new Reread(reading)));
    return Fills.ofEach(swatches, methods);
  }

  @Override
  public Findings findings(Fills fills) {
    List<Row> rows = Reading.ALL.stream().map(reading -> row(fills, reading)).toList();
    Row best =
        rows.stream()
            .filter(row -> !row.reading.equals(Reading.DEFAULT))
            .max(Comparator.comparingDouble(row -> row.lead.mean() - row.lead.margin()))
            .orElseThrow();
    return new Findings(
        List.of(readings(rows), propagation(fills)),
        List.of(),
        List.of(
            defaultReading
                .atMost(best.lead.margin(), best.lead.mean())
                .withNote(
                    "gain in dB of the nearest rival, %s, over %s"
                        .formatted(best.reading, Reading.DEFAULT)),
            fills.lead(swatches, Published.USUAL, UNPROPAGATED).asClearGain(propagation, "dB")));
  }

  private Row row(Fills fills, Reading reading) {
    Method method = new Reread(reading);
    return new Row(
        reading, fills.mean(swatches, method, Result::psnr), fills.lead(swatches, method, CHOSEN));
  }

  private static Table readings(List<Row> rows) {
    return Table.from(rows)
        .named("readings")
        .titled("The readings of the priority and the norm")
        .captioned(
            "Means in the 14×12 hole, with default parameters otherwise. The gain is over the"
                + " default reading; the margin is half its 99% confidence interval.")
        .displayed()
        .text(Column.named("reading").headed("Priority and norm"), row -> row.reading.toString())
        .real(Column.named("psnr_db").headed("PSNR (dB)").fixed(2), row -> row.psnr.mean())
        .real(Column.named("gain_db").headed("Gain (dB)").fixed(2), row -> row.lead.mean())
        .real(Column.named("margin_db").headed("Margin (dB)").fixed(2), row -> row.lead.margin())
        .build();
  }

  private Table propagation(Fills fills) {
    return Table.from(swatches)
        .named("propagation")
        .titled("PSNR with and without trustability spreading into the known region")
        .text("texture", swatch -> swatch.texture().toString())
        .integer("seed", Swatch::seed)
        .real("with_db", swatch -> fills.of(swatch, Published.USUAL).psnr())
        .real("without_db", swatch -> fills.of(swatch, UNPROPAGATED).psnr())
        .build();
  }
}
