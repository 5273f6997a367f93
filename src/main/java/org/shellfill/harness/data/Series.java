package org.shellfill.harness.data;

import java.util.Optional;

/**
 * Two columns of a selection, drawn against each other in the order of the rows; black unless
 * {@linkplain #coloured coloured}. Draw theory as lines and measurement as marks. An empty cell
 * breaks a line, as does a value that a logarithmic axis cannot show.
 *
 * @param label the entry in the legend; none if empty
 * @param errorColumn half the length of each point's vertical error bar
 */
public record Series(
    String label,
    Selection data,
    String xColumn,
    String yColumn,
    Style style,
    Colour colour,
    Optional<String> errorColumn) {

  /** How the points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    MARKS,
    JOINED_MARKS;

    public boolean hasLine() {
      return this != MARKS;
    }

    public boolean hasMarks() {
      return this == MARKS || this == JOINED_MARKS;
    }
  }

  public Series {
    data.requireNumbers(xColumn);
    data.requireNumbers(yColumn);
    errorColumn.ifPresent(data::requireNumbers);
  }

  public static Series line(String label, Selection data, String xColumn, String yColumn) {
    return of(label, data, xColumn, yColumn, Style.LINE);
  }

  public static Series dashed(String label, Selection data, String xColumn, String yColumn) {
    return of(label, data, xColumn, yColumn, Style.DASHED);
  }

  public static Series marks(String label, Selection data, String xColumn, String yColumn) {
    return of(label, data, xColumn, yColumn, Style.MARKS);
  }

  public static Series joinedMarks(String label, Selection data, String xColumn, String yColumn) {
    return of(label, data, xColumn, yColumn, Style.JOINED_MARKS);
  }

  public Series coloured(Colour colour) {
    return new Series(label, data, xColumn, yColumn, style, colour, errorColumn);
  }

  public Series withErrorBars(String column) {
    return new Series(label, data, xColumn, yColumn, style, colour, Optional.of(column));
  }

  private static Series of(String label, Selection data, String x, String y, Style style) {
    return new Series(label, data, x, y, style, Colour.BLACK, Optional.empty());
  }
}
