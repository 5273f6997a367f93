package org.shellfill.experiment.sobolev;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.experiment.sobolev.Swatch.Gap;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;

/** How many candidates share the least energy (SB 2022, Figure 5). */
final class TiedCandidates implements Study {

  /** Exact ties need few grey levels; with all 256, noise breaks almost every one. */
  private static final int FEW_GREYS = 4;

  private static final List<Integer> GREYS = List.of(FEW_GREYS, Swatch.ALL_GREYS);
  private static final List<Integer> PATCHES = List.of(3, 5, 7, 9);

  private record Row(int greys, Published method, double ties) {}

  private final List<Swatch> swatches;
  private final List<Published> methods = new ArrayList<>();
  private final ClaimSpec fewerTies;

  TiedCandidates(ExperimentFile file, Parameters parameters) {
    swatches = parameters.swatches(Gap.SPECKS);
    for (Order order : Order.values()) {
      PATCHES.forEach(side -> methods.add(Published.of(side, order.number)));
    }
    fewerTies = file.claim("fewer-ties");
  }

  @Override
  public List<Fill> needs() {
    return GREYS.stream().flatMap(greys -> Fills.ofEach(in(greys), methods).stream()).toList();
  }

  @Override
  public Findings findings(Fills fills) {
    List<Row> rows = new ArrayList<>();
    for (int greys : GREYS) {
      methods.forEach(method -> rows.add(new Row(greys, method, ties(fills, greys, method))));
    }
    Table table =
        Table.from(rows)
            .named("ties")
            .titled("Mean number of best candidates for a lone missing pixel")
            .integer("grey_levels", Row::greys)
            .integer("order", row -> row.method.order())
            .integer("patch", row -> row.method.patch())
            .real("tied_candidates", Row::ties)
            .build();
    Figure figure =
        Figure.named("ties")
            .titled("Tied candidates")
            .captioned("Means over lone missing pixels in 81×81 swatches (SB 2022, Figure 5).")
            .with(GREYS.stream().map(greys -> plot(table, greys)).toList());
    return new Findings(List.of(table), List.of(figure), List.of(claim(fills)));
  }

  private Claim claim(Fills fills) {
    double plain = ties(fills, FEW_GREYS, Published.of(3, 0));
    double wider = ties(fills, FEW_GREYS, Published.of(5, 0));
    double first = ties(fills, FEW_GREYS, Published.of(3, 1));
    double second = ties(fills, FEW_GREYS, Published.of(3, 2));
    return fewerTies.holds(
        "fewer with each",
        String.format(
            Locale.ROOT,
            "%.1f at 3×3; %.1f at 5×5; %.1f at order 1; %.1f at order 2",
            plain,
            wider,
            first,
            second),
        wider < plain && first < plain && second < first);
  }

  private double ties(Fills fills, int greys, Method method) {
    return fills.mean(in(greys), method, Result::ties).mean();
  }

  private List<Swatch> in(int greys) {
    return swatches.stream().map(swatch -> swatch.inGreys(greys)).toList();
  }

  private static Plot plot(Table table, int greys) {
    return Plot.of(
            greys + " grey levels",
            Axis.linear("side of the patch (pixels)").tickStep(1),
            Axis.log("candidates of least energy").range(0.5, 2000))
        .with(
            Stream.of(Order.values())
                .map(o -> o.series(table.where("grey_levels", greys), "patch", "tied_candidates"))
                .toList());
  }
}
