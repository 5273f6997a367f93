package org.shellfill.experiment.sobolev;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shellfill.experiment.scene.Pictures;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.experiment.sobolev.Fills.Fill;
import org.shellfill.experiment.sobolev.Method.Published;
import org.shellfill.experiment.sobolev.Method.Stock;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Findings;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Sobolev.Priority;

/** The chessboard, the line and the two triangles of SB 2022, under both readings of P*. */
final class Shapes implements Study {

  private static final Method AS_PRINTED =
      Published.USUAL.read(new Reading(Priority.ENERGY, Reading.DEFAULT.norm()));

  private record Rival(String name, Method method) {}

  private static final List<Rival> RIVALS =
      List.of(
          new Rival("best match first", Published.USUAL),
          new Rival("worst match first", AS_PRINTED),
          new Rival("Criminisi", new Stock(ImageMethod.CRIMINISI)));

  private record Row(Drawing drawing, Rival rival, Result result) {
    Regions regions() {
      return Regions.of(inked(result));
    }
  }

  private final ClaimSpec chessboard;
  private final ClaimSpec line;
  private final ClaimSpec triangle;
  private final ClaimSpec kanizsa;
  private final ClaimSpec printedPriority;

  Shapes(ExperimentFile file) {
    chessboard = file.claim("chessboard");
    line = file.claim("line-connects");
    triangle = file.claim("triangle");
    kanizsa = file.claim("kanizsa");
    printedPriority = file.claim("printed-priority");
  }

  @Override
  public List<Fill> needs() {
    return Fills.ofEach(List.of(Drawing.values()), RIVALS.stream().map(Rival::method).toList());
  }

  @Override
  public Findings findings(Fills fills) {
    return new Findings(
        List.of(table(fills)),
        List.of(sheet(fills)),
        List.of(
            chessboard(fills),
            line(fills),
            triangle(fills),
            kanizsa(fills),
            printedPriority(fills)));
  }

  private Claim chessboard(Fills fills) {
    double pixels = fills.of(Drawing.CHESSBOARD_PIXELS, Published.USUAL).error();
    double hole = fills.of(Drawing.CHESSBOARD, Published.USUAL).error();
    return chessboard
        .near(0, Math.max(pixels, hole))
        .withNote("the larger root mean square error of the two masks, in grey levels");
  }

  private Claim line(Fills fills) {
    Mask truth = Drawing.inked(Drawing.LINE.truth());
    Mask found = inked(fills.of(Drawing.LINE, Published.USUAL));
    return line.near(0, truth.without(found).union(found.without(truth)).count());
  }

  private Claim triangle(Fills fills) {
    Mask truth = Drawing.inked(Drawing.TRIANGLE.truth());
    Mask hidden = truth.without(Drawing.TRIANGLE.hole().inverted());
    Mask found = inked(fills.of(Drawing.TRIANGLE, Published.USUAL));
    int beyond = found.without(truth.dilated(1.5)).count();
    int restored = hidden.count() - hidden.without(found).count();
    return triangle.holds(
        "no pixel beyond, and most restored",
        "%s beyond, and %s of %s restored".formatted(beyond, restored, hidden.count()),
        beyond == 0 && 2 * restored > hidden.count());
  }

  private Claim kanizsa(Fills fills) {
    Regions whole = Regions.of(Drawing.inked(Drawing.KANIZSA.truth()));
    Regions found = Regions.of(inked(fills.of(Drawing.KANIZSA, Published.USUAL)));
    return kanizsa.holds(whole.toString(), found.toString(), found.equals(whole));
  }

  private Claim printedPriority(Fills fills) {
    long exact =
        Stream.of(Drawing.CHESSBOARD, Drawing.LINE)
            .filter(drawing -> fills.of(drawing, AS_PRINTED).error() == 0)
            .count();
    return printedPriority.near(2, (double) exact).withNote("pictures restored exactly");
  }

  private static Mask inked(Result result) {
    return Drawing.inked(result.fill().toImage());
  }

  private static Table table(Fills fills) {
    List<Row> rows = new ArrayList<>();
    for (Drawing drawing : Drawing.values()) {
      RIVALS.forEach(rival -> rows.add(new Row(drawing, rival, fills.of(drawing, rival.method))));
    }
    return Table.from(rows)
        .named("shapes")
        .titled("Fills of the two-tone pictures")
        .text("picture", row -> row.drawing.toString())
        .text("method", row -> row.rival.name)
        .real("rms_error", row -> row.result.error())
        .integer("dark_regions", row -> row.regions().ink())
        .integer("light_regions", row -> row.regions().paper())
        .build();
  }

  private static Figure sheet(Fills fills) {
    List<Picture> pictures = new ArrayList<>();
    for (Drawing drawing :
        List.of(Drawing.CHESSBOARD, Drawing.LINE, Drawing.TRIANGLE, Drawing.KANIZSA)) {
      pictures.add(Pictures.outlined(drawing.toString(), drawing.truth(), drawing.hole()));
      RIVALS.forEach(rival -> pictures.add(fills.picture(rival.name, drawing, rival.method)));
    }
    return Figure.named("shapes")
        .titled("Two-tone pictures")
        .captioned(
            "The original, with the hole outlined; 3×3 patches with first differences, under both"
                + " readings of the priority; and Criminisi's method (SB 2022, Figures 22, 8, 9"
                + " and 18).")
        .columns(1 + RIVALS.size())
        .with(pictures);
  }
}
