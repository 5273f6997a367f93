package org.shellfill.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;
import org.shellfill.report.ArtifactWriter;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.theory.Blur;
import org.shellfill.theory.IterationNorms;
import org.shellfill.theory.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stencil",
    description = "Shows a method's equivalent weights, and what theory predicts from them.",
    footer = {
      "  shellfill stencil --method coherence-transport --radius 3 --mu 10 --angle 20",
      "  shellfill stencil --method semi-implicit-guidefill --angle 2 --json"
    })
final class StencilCommand extends Subcommand {

  private static final String SINGULAR =
      "next to no weight lies below the pixel's own row, so the row's linear system is singular:"
          + " there is no transport direction, and the blur is unbounded";

  /** The lightest weight that shows in four decimals. */
  private static final double VISIBLE = 0.00005;

  private record Result(
      @Nullable Double transportAngleDeg,
      @Nullable Double blurCoefficient,
      @JsonInclude(Include.NON_NULL) @Nullable Double jacobiNorm,
      @JsonInclude(Include.NON_NULL) @Nullable Double sorNorm,
      @JsonInclude(Include.NON_NULL) @Nullable String note,
      List<Tap> weights) {}

  @Mixin private MethodOptions options = new MethodOptions();

  @Option(
      names = "--angle",
      paramLabel = "DEG",
      description = "The guide, counter-clockwise from the x axis. Default: 90.")
  private double angle = 90;

  @Option(names = "--json", description = "Print JSON, in full precision.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Stencil stencil =
        Input.checked(() -> options.name.stencil(options.radius, options.mu, Angle.degrees(angle)));
    boolean solvable = stencil.driftsDownward();
    boolean semiImplicit =
        options.name == MethodName.SEMI_IMPLICIT_GUIDEFILL || stencil.isSemiImplicit();
    IterationNorms norms = semiImplicit ? IterationNorms.of(stencil) : null;
    Result result =
        new Result(
            solvable ? Transport.direction(stencil).degrees() : null,
            solvable ? Blur.coefficient(stencil) : null,
            norms == null ? null : norms.jacobi(),
            norms == null ? null : norms.sor(),
            solvable ? null : SINGULAR,
            stencil.taps());
    if (!solvable) {
      err().println("warning: " + SINGULAR);
    }
    if (json) {
      Json.print(result, out());
    } else {
      print(result);
    }
    return 0;
  }

  private void print(Result result) {
    out().println(options.describe("guide at " + Numbers.show(angle) + "°"));
    printIfKnown("transport angle θ*", "%.6f°", result.transportAngleDeg());
    printIfKnown("blur σ²/(y·h)", "%.6g", result.blurCoefficient());
    printIfKnown("Jacobi norm at ω*", "%.6g", result.jacobiNorm());
    printIfKnown("SOR norm at ω*", "%.6g", result.sorNorm());
    out().println();
    out().println("Equivalent weights, with dx across and dy down the side:");
    out().print(ArtifactWriter.plainText(grid(result.weights())));
  }

  private void printIfKnown(String label, String format, @Nullable Double value) {
    if (value != null) {
      out().printf(Locale.ROOT, "  %-20s" + format + "%n", label, value);
    }
  }

  private static Table grid(List<Tap> all) {
    List<Tap> taps = all.stream().filter(tap -> tap.weight() >= VISIBLE).toList();
    int lowest = taps.stream().mapToInt(Tap::dy).min().orElse(0);
    IntSummaryStatistics columns = taps.stream().mapToInt(Tap::dx).summaryStatistics();
    Table.Builder<Integer> grid =
        Table.from(IntStream.rangeClosed(0, -lowest).mapToObj(depth -> -depth).toList())
            .named("weights")
            .integer("dy", dy -> dy);
    for (int dx = columns.getMin(); dx <= columns.getMax(); dx++) {
      int column = dx;
      grid.optionalReal(
          Column.named(Integer.toString(dx)).fixed(4),
          dy ->
              taps.stream()
                  .filter(tap -> tap.dx() == column && tap.dy() == dy)
                  .mapToDouble(Tap::weight)
                  .findAny());
    }
    return grid.build();
  }
}
