package org.shellfill.harness.data;

import java.util.Arrays;
import java.util.List;

/**
 * Values on an integer grid, as square cells with y upwards. A cell stays blank if it has no row,
 * an empty value, or a value that a logarithmic colour scale cannot show.
 *
 * @param colourScale the label, scale and range of the colour bar
 */
public record HeatMap(
    String title,
    Selection data,
    String xColumn,
    String yColumn,
    String valueColumn,
    Axis colourScale,
    List<Series> series)
    implements Panel {

  public HeatMap {
    requireGrid(data, xColumn);
    requireGrid(data, yColumn);
    data.requireNumbers(valueColumn);
    series = List.copyOf(series);
  }

  /** A map with a linear colour scale, whose axes are labelled with the columns' headings. */
  public static HeatMap of(
      String title, Selection data, String xColumn, String yColumn, String valueColumn) {
    Axis scale = Axis.linear(heading(data, valueColumn));
    return new HeatMap(title, data, xColumn, yColumn, valueColumn, scale, List.of());
  }

  public HeatMap colourScale(Axis scale) {
    return new HeatMap(title, data, xColumn, yColumn, valueColumn, scale, series);
  }

  public HeatMap with(Series... overlays) {
    List<Series> all = Lists.concat(series, List.of(overlays));
    return new HeatMap(title, data, xColumn, yColumn, valueColumn, colourScale, all);
  }

  public String xLabel() {
    return heading(data, xColumn);
  }

  public String yLabel() {
    return heading(data, yColumn);
  }

  private static String heading(Selection data, String column) {
    return data.table().columns().get(data.table().indexOf(column)).heading().text();
  }

  private static void requireGrid(Selection data, String column) {
    if (Arrays.stream(data.numbers(column)).anyMatch(value -> value != (int) value)) {
      throw new IllegalArgumentException(
          "Column '" + column + "' of " + data.table() + " must hold whole numbers for a heat map");
    }
  }
}
