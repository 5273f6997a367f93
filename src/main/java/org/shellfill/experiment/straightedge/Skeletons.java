package org.shellfill.experiment.straightedge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.data.Table;
import org.shellfill.inpaint.spline.Point;
import org.shellfill.theory.RectangleLimit;

/** The skeletons of some panels, as a table and as lines over their pictures. */
record Skeletons(Table table) {

  private record End(String panel, int arc, boolean transparent, Point point) {}

  private static final int ARCS = 5;

  /** The limits are named by their panels. */
  static Skeletons of(String name, Frame frame, Map<String, RectangleLimit> limits) {
    List<End> ends = new ArrayList<>();
    limits.forEach(
        (panel, limit) -> {
          for (int index = 0; index < ARCS; index++) {
            RectangleLimit.Arc arc = limit.skeleton().get(index);
            ends.add(new End(panel, index, arc.transparent(), frame.point(arc.from())));
            ends.add(new End(panel, index, arc.transparent(), frame.point(arc.to())));
          }
        });
    return new Skeletons(
        Table.from(ends)
            .named(name)
            .text("panel", End::panel)
            .integer("arc", End::arc)
            .text("kind", end -> end.transparent() ? "transparent" : "shock")
            .real("x", end -> end.point().x())
            .real("y", end -> end.point().y())
            .build());
  }

  Picture over(Picture picture, String panel) {
    Series[] lines = new Series[ARCS];
    for (int arc = 0; arc < ARCS; arc++) {
      Selection ends = table.where("panel", panel).where("arc", arc);
      lines[arc] =
          ends.cells("kind").contains(Cell.text("transparent"))
              ? Series.dashed("Transparent skeleton", ends, "x", "y").coloured(Colour.GREEN)
              : Series.dashed("Skeleton, where shocks form", ends, "x", "y")
                  .coloured(Colour.VERMILION);
    }
    return picture.with(lines);
  }
}
