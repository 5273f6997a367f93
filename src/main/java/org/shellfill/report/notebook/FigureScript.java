package org.shellfill.report.notebook;

import static org.shellfill.report.notebook.Python.dictionary;
import static org.shellfill.report.notebook.Python.label;
import static org.shellfill.report.notebook.Python.number;
import static org.shellfill.report.notebook.Python.string;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.run.Drawing;
import org.shellfill.harness.run.Drawing.Curve;
import org.shellfill.harness.run.Drawing.Design;
import org.shellfill.harness.run.Drawing.Grid;
import org.shellfill.harness.run.Drawing.Pane;
import org.shellfill.harness.run.Drawing.Points;
import org.shellfill.harness.run.Drawing.Ruler;

/** Matplotlib code for a drawing: a function for each design, and a loop over the panels. */
final class FigureScript {
  private static final String LOOP =
      """
      fig, axes = plt.subplots(%s, %s, figsize=(%s, %s), squeeze=False, layout="constrained")
      for ax, (title, draw, where) in zip(axes.flat, panels):
          draw(ax, where)
          ax.set_title(title, fontsize="medium")
      for ax in axes.flat[len(panels):]:
          ax.remove()

      legend = {label: handle for ax in fig.axes for handle, label in zip(*ax.get_legend_handles_labels())}
      if legend:
          fig.legend(legend.values(), legend.keys(), loc="upper center", bbox_to_anchor=(0.5, 0), ncol=%s)
      fig.suptitle(%s)
      plt.show()
      """;

  private final Drawing drawing;
  private final List<String> lines = new ArrayList<>();
  private String selected = "";

  private FigureScript(Drawing drawing) {
    this.drawing = drawing;
  }

  static String of(Drawing drawing, String title) {
    FigureScript script = new FigureScript(drawing);
    for (int design = 0; design < drawing.designs().size(); design++) {
      script.function(design);
    }
    script.loop(title);
    return String.join("\n", script.lines);
  }

  private String name(int design) {
    return drawing.designs().size() == 1 ? "draw_panel" : "draw_panel_" + (design + 1);
  }

  private void function(int index) {
    Design design = drawing.designs().get(index);
    lines.add("def " + name(index) + "(ax, where):");
    selected = "";
    if (design.grid() != null) {
      heatMap(design.grid());
    }
    design.series().forEach(this::curve);
    axis("x", design.x());
    axis("y", design.y());
    if (design.equalAspect()) {
      statement("ax.set_aspect(\"equal\")");
    }
    lines.add("\n");
  }

  private void heatMap(Grid grid) {
    Points points = grid.points();
    Ruler colours = grid.colours();
    select(points);
    String limits =
        colours.range() == null
            ? ""
            : ", vmin=%s, vmax=%s"
                .formatted(number(colours.range().min()), number(colours.range().max()));
    statement(
        "x, y = rows[%s].astype(int), rows[%s].astype(int)"
            .formatted(string(points.x()), string(points.y())));
    statement("if len(rows):");
    statement("    grid = rows[%s].set_axis([y, x]).unstack()".formatted(string(grid.value())));
    statement(
        "    grid = grid.reindex(index=range(y.min(), y.max() + 1), columns=range(x.min(), x.max() + 1))");
    statement("    edges = (x.min() - 0.5, x.max() + 0.5, y.min() - 0.5, y.max() + 0.5)");
    statement(
        "    cells = ax.imshow(grid, origin=\"lower\", extent=edges, interpolation=\"nearest\", norm=%s%s)"
            .formatted(string(colours.scale().name().toLowerCase(Locale.ROOT)), limits));
    statement(
        "    plt.colorbar(cells, ax=ax, shrink=0.8, label=%s)".formatted(label(colours.label())));
  }

  private void curve(Curve curve) {
    Points points = curve.points();
    select(points);
    List<String> arguments = new ArrayList<>(List.of(column(points.x()), column(points.y())));
    if (curve.error() != null) {
      arguments.add("yerr=" + column(curve.error()));
    }
    if (curve.style() != Series.Style.LINE && curve.style() != Series.Style.JOINED_MARKS) {
      arguments.add(curve.style().hasLine() ? "ls=\"--\"" : "ls=\"\"");
    }
    if (curve.style().hasMarks()) {
      arguments.add("marker=" + string(marker(curve.colour())) + ", zorder=1");
    }
    arguments.add("color=\"#%06x\"".formatted(curve.colour().rgb()));
    arguments.add("label=" + label(curve.label()));
    String method = curve.error() == null ? "plot" : "errorbar";
    statement("ax.%s(%s)".formatted(method, String.join(", ", arguments)));
  }

  private static String column(String name) {
    return "rows[" + string(name) + "]";
  }

  private static String marker(Colour colour) {
    return switch (colour.marker()) {
      case CIRCLE -> "o";
      case SQUARE -> "s";
      case DIAMOND -> "D";
      case TRIANGLE_UP -> "^";
      case TRIANGLE_DOWN -> "v";
      case TRIANGLE_LEFT -> "<";
      case TRIANGLE_RIGHT -> ">";
      case CROSS -> "x";
      case PLUS -> "+";
    };
  }

  private void select(Points points) {
    String own = points.where().isEmpty() ? "" : " | " + dictionary(points.where());
    String selection = "rows = numbers(select(%s, where%s))".formatted(string(points.table()), own);
    if (!selection.equals(selected)) {
      statement(selection);
      selected = selection;
    }
  }

  private void axis(String name, Ruler ruler) {
    Axis.Range range = ruler.range();
    if (ruler.scale() == Axis.Scale.LOG) {
      statement("ax.set_%sscale(\"log\", nonpositive=\"mask\")".formatted(name));
    } else if (ruler.tickStep() != null) {
      statement(
          "ax.%saxis.set_major_locator(plt.MultipleLocator(%s))"
              .formatted(name, number(ruler.tickStep())));
    }
    String limits =
        range == null
            ? ""
            : ", %slim=(%s, %s)".formatted(name, number(range.min()), number(range.max()));
    statement("ax.set(%slabel=%s%s)".formatted(name, label(ruler.label()), limits));
  }

  private void loop(String title) {
    lines.add("panels = [");
    for (Pane pane : drawing.panels()) {
      statement(
          "(%s, %s, %s),"
              .formatted(label(pane.title()), name(pane.design()), dictionary(pane.where())));
    }
    lines.add("]\n");
    int columns = Math.min(drawing.columns(), drawing.panels().size());
    int rows = (drawing.panels().size() + columns - 1) / columns;
    lines.add(
        LOOP.formatted(
            rows,
            columns,
            Math.max(6, 4 * columns),
            number(3.5 * rows + 0.5),
            Math.min(columns, 3),
            label(title)));
  }

  private void statement(String python) {
    lines.add("    " + python);
  }
}
