package org.shellfill.harness.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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

  private static final int MOST_CELLS_A_SIDE = 4096;

  public HeatMap {
    requireGrid(data, xColumn);
    requireGrid(data, yColumn);
    requireDistinctCells(data, xColumn, yColumn);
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
    DoubleSummaryStatistics extent = Arrays.stream(data.numbers(column)).summaryStatistics();
    if (extent.getMax() - extent.getMin() >= MOST_CELLS_A_SIDE) {
      throw new IllegalArgumentException(
          "Column '%s' of %s spans more than the %s cells that a heat map can show"
              .formatted(column, data.table(), MOST_CELLS_A_SIDE));
    }
  }

  /** Two rows for one cell mean that a filter was forgotten. */
  private static void requireDistinctCells(Selection data, String xColumn, String yColumn) {
    double[] xs = data.numbers(xColumn);
    double[] ys = data.numbers(yColumn);
    Set<List<Integer>> seen = new HashSet<>();
    for (int i = 0; i < xs.length; i++) {
      List<Integer> cell = List.of((int) xs[i], (int) ys[i]);
      if (!seen.add(cell)) {
        throw new IllegalArgumentException(
            "Two selected rows of " + data.table() + " fall in the heat map's cell " + cell);
      }
    }
  }
}
