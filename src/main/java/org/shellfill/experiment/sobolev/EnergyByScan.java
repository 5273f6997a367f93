package org.shellfill.experiment.sobolev;

import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.experiment.sobolev.Swatch.Gap;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;

/** How the energy falls from scan to scan, with and without structure (SB 2022, Figure 27). */
final class EnergyByScan implements Study {

  private static final Published CONTENT = Published.of(3, 0);
  private static final List<Published> METHODS = List.of(CONTENT, Published.USUAL);
  private static final int SCANS = 10;

  private record Row(int order, int scan, Estimate share) {}

  private final List<Swatch> swatches;
  private final ClaimSpec falls;
  private final ClaimSpec settlesSooner;

  EnergyByScan(ExperimentFile file, Parameters parameters) {
    swatches = parameters.swatches(Gap.SMALL);
    falls = file.claim("energy-falls");
    settlesSooner = file.claim("structure-settles-sooner");
  }

  @Override
  public List<Fill> needs() {
    return Fills.ofEach(swatches, METHODS);
  }

  @Override
  public Findings findings(Fills fills) {
    Table table = table(fills);
    Figure figure =
        Figure.named("energy")
            .titled("Energy by scan")
            .captioned(
                "3×3 patches in the 14×12 hole: means, with standard errors. A fill that has settled"
                    + " keeps its last energy (SB 2022, Figure 27).")
            .with(
                Plot.of(
                        "",
                        Axis.linear("scan").tickStep(1),
                        Axis.linear("energy, as a share of that after the first scan"))
                    .with(series(table, Order.CONTENT), series(table, Order.FIRST)));
    Estimate fall = fills.mean(swatches, Published.USUAL, fill -> 1 - shareAfter(SCANS, fill));
    Estimate saved =
        Estimate.of(
            swatches.stream()
                .mapToDouble(
                    s -> scans(fills.of(s, CONTENT)) - scans(fills.of(s, Published.USUAL))));
    return new Findings(
        List.of(table),
        List.of(figure),
        List.of(
            fall.asClearGain(falls, "of the first scan's energy"),
            saved.asClearGain(settlesSooner, "scans")));
  }

  private static double scans(Result fill) {
    return fill.energies().isEmpty() ? Double.NaN : fill.energies().size();
  }

  private static double shareAfter(int scan, Result fill) {
    List<Double> energies = fill.energies();
    return energies.isEmpty()
        ? Double.NaN
        : energies.get(Math.min(scan, energies.size()) - 1) / energies.get(0);
  }

  private Table table(Fills fills) {
    List<Row> rows =
        METHODS.stream()
            .flatMap(method -> IntStream.rangeClosed(1, SCANS).mapToObj(n -> row(fills, method, n)))
            .toList();
    return Table.from(rows)
        .named("energy")
        .titled("Mean energy by scan, as a share of that after the first")
        .integer("order", Row::order)
        .integer("scan", Row::scan)
        .real("energy_share", row -> row.share.mean())
        .real("standard_error", row -> row.share.standardError())
        .build();
  }

  private Row row(Fills fills, Published method, int scan) {
    return new Row(
        method.order(), scan, fills.mean(swatches, method, fill -> shareAfter(scan, fill)));
  }

  private static Series series(Table table, Order order) {
    return order.series(table.all(), "scan", "energy_share").withErrorBars("standard_error");
  }
}
