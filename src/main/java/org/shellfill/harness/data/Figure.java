package org.shellfill.harness.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A grid of panels, filled row by row, with one legend.
 *
 * <pre>{@code
 * Figure.named("errors").titled("Error against resolution").columns(2)
 *     .with(Plot.of("Guidefill", Axis.log("h"), Axis.log("error"))
 *         .with(Series.marks("L¹", errors.where("p", 1), "h", "error").coloured(Colour.BLUE)));
 * }</pre>
 *
 * @param name the stem of the figure's file names
 * @param caption set beside the figure by the document that shows it, and not drawn
 * @param columns the most panels in one row
 */
public record Figure(
    String name, String title, Optional<String> caption, int columns, List<Panel> panels) {
  private static final int DEFAULT_COLUMNS = 3;

  public Figure {
    name = FileStem.checked(name);
    panels = List.copyOf(panels);
    if (columns < 1) {
      throw new IllegalArgumentException("Figure '" + name + "' needs at least one column");
    }
  }

  /** Starts a figure of up to three panels a row. */
  public static Figure named(String name) {
    return new Figure(name, name, Optional.empty(), DEFAULT_COLUMNS, List.of());
  }

  public Figure titled(String title) {
    return new Figure(name, title, caption, columns, panels);
  }

  public Figure captioned(String caption) {
    return new Figure(name, title, Optional.of(caption), columns, panels);
  }

  public Figure columns(int count) {
    return new Figure(name, title, caption, count, panels);
  }

  public Figure with(Panel... more) {
    return with(List.of(more));
  }

  public Figure with(List<? extends Panel> more) {
    return new Figure(name, title, caption, columns, Lists.concat(panels, more));
  }

  /** The tables that the figure is drawn from, each once. */
  public List<Table> tables() {
    return panels.stream().flatMap(Figure::selections).map(Selection::table).distinct().toList();
  }

  private static Stream<Selection> selections(Panel panel) {
    Stream<Selection> series = panel.series().stream().map(Series::data);
    return panel instanceof HeatMap map ? Stream.concat(Stream.of(map.data()), series) : series;
  }
}
