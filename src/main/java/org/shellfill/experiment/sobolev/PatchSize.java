package org.shellfill.experiment.sobolev;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.experiment.sobolev.Method.Stock;
import org.shellfill.experiment.sobolev.Swatch.Gap;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.inpaint.Criminisi;

/** Whether differences let a small patch do the work of a large one (SB 2022, Figures 26, 28). */
final class PatchSize implements Study {

  /** The side that the paper finds too small without differences. */
  private static final int WIDE = 11;

  private static final Published WIDE_CONTENT = Published.of(WIDE, 0);
  private static final Published FIVE = Published.of(5, 1);
  private static final Method CRIMINISI = new Stock(ImageMethod.CRIMINISI);

  private record Row(String method, int patch, int order, Estimate psnr) {}

  private final List<Swatch> small;
  private final List<Swatch> large;
  private final List<Integer> patches;
  private final List<Published> variants;
  private final ClaimSpec differencesHelp;
  private final ClaimSpec smallPatch;
  private final ClaimSpec largeHole;

  PatchSize(ExperimentFile file, Parameters parameters) {
    small = parameters.swatches(Gap.SMALL);
    large = parameters.swatches(Gap.LARGE);
    patches = parameters.patches();
    variants =
        Stream.concat(
                patches.stream().map(side -> Published.of(side, 0)),
                Stream.of(Published.USUAL, FIVE))
            .toList();
    differencesHelp = file.claim("differences-help");
    smallPatch = file.claim("small-patch-suffices");
    largeHole = file.claim("large-hole");
  }

  @Override
  public List<Fill> needs() {
    List<Fill> needs = new ArrayList<>(Fills.ofEach(small, variants));
    needs.addAll(Fills.ofEach(small, List.of(CRIMINISI)));
    needs.addAll(Fills.ofEach(large, List.of(FIVE, WIDE_CONTENT, CRIMINISI)));
    return needs;
  }

  @Override
  public Findings findings(Fills fills) {
    Table table = table(fills);
    return new Findings(
        List.of(table),
        List.of(plot(table), sheet(fills)),
        List.of(
            leadOverContent(fills, 3).asClearGain(differencesHelp, "dB"),
            smallPatch(fills),
            fills.lead(large, FIVE, WIDE_CONTENT).asClearGain(largeHole, "dB")));
  }

  private Estimate leadOverContent(Fills fills, int side) {
    return fills.lead(small, Published.USUAL, Published.of(side, 0));
  }

  private Claim smallPatch(Fills fills) {
    double enough =
        patches.stream()
            .filter(side -> !leadOverContent(fills, side).isClearlyPositive())
            .mapToDouble(side -> side)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return smallPatch
        .atLeast(WIDE, enough)
        .withNote(
            "3×3 with differences gains %s dB over 5×5 without, and %s over 11×11"
                .formatted(leadOverContent(fills, 5), leadOverContent(fills, WIDE)));
  }

  private Table table(Fills fills) {
    List<Row> rows = new ArrayList<>();
    for (Published each : variants) {
      rows.add(
          new Row("sobolev", each.patch(), each.order(), fills.mean(small, each, Result::psnr)));
    }
    int side = Criminisi.defaults().patch();
    rows.add(new Row("criminisi", side, 0, fills.mean(small, CRIMINISI, Result::psnr)));
    return Table.from(rows)
        .named("patch-size")
        .titled("Mean PSNR in the 14×12 hole, by patch and order")
        .text("method", Row::method)
        .integer("patch", Row::patch)
        .integer("order", Row::order)
        .real("psnr_db", row -> row.psnr.mean())
        .real("standard_error_db", row -> row.psnr.standardError())
        .build();
  }

  private Figure plot(Table table) {
    List<Series> series = new ArrayList<>();
    for (Order order : List.of(Order.CONTENT, Order.FIRST)) {
      series.add(order.series(table.where("method", "sobolev"), "patch", "psnr_db"));
    }
    series.add(
        Series.marks("Criminisi", table.where("method", "criminisi"), "patch", "psnr_db")
            .coloured(ImageMethod.CRIMINISI.colour()));
    return Figure.named("patch-size")
        .titled("What first differences are worth")
        .captioned(
            ("A 14×12 hole in %s swatches of four textures: means, with standard errors. First"
                    + " differences read one pixel beyond the patch (SB 2022, Figure 26).")
                .formatted(small.size()))
        .with(
            Plot.of(
                    "",
                    Axis.linear("side of the patch (pixels)").tickStep(1),
                    Axis.linear("PSNR over the hole (dB)"))
                .with(series.stream().map(s -> s.withErrorBars("standard_error_db")).toList()));
  }

  private Figure sheet(Fills fills) {
    List<Picture> pictures = new ArrayList<>();
    for (Swatch swatch : large.subList(0, 2)) {
      pictures.add(Pictures.outlined(swatch.texture().toString(), swatch.truth(), swatch.hole()));
      for (Published method : List.of(FIVE, WIDE_CONTENT)) {
        pictures.add(fills.picture(method.label(), swatch, method));
      }
      pictures.add(fills.picture("Criminisi", swatch, CRIMINISI));
    }
    return Figure.named("textures")
        .titled("A 41×41 hole in two of the textures")
        .captioned("The original, with the hole outlined, and three fills (SB 2022, Figure 28).")
        .columns(4)
        .with(pictures);
  }
}
