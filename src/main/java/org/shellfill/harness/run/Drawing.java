package org.shellfill.harness.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Series;

/**
 * How to draw a figure again from its CSV files. Panels that differ only in their title and in the
 * rows that they show share one design.
 *
 * @param columns the most panels in one row
 */
public record Drawing(int columns, List<Design> designs, List<Pane> panels) {
  /**
   * A panel.
   *
   * @param where the value that each of these columns has in all the rows shown
   * @param design an index into the designs
   */
  public record Pane(String title, Map<String, JsonNode> where, int design) {}

  /** A plot or, if it has a grid, a heat map. */
  public record Design(
      Ruler x, Ruler y, boolean equalAspect, @Nullable Grid grid, List<Curve> series) {}

  /** An axis or a colour bar; its range and tick step are null where the data decide them. */
  public record Ruler(
      String label, Axis.Scale scale, Axis.@Nullable Range range, @Nullable Double tickStep) {}

  /** Two columns of those of a panel's rows that pass further filters. */
  public record Points(String table, Map<String, JsonNode> where, String x, String y) {}

  /** The cells of a heat map. */
  public record Grid(Points points, String value, Ruler colours) {}

  /** A series, with the column of its error bars if it has any. */
  public record Curve(
      String label, Points points, Series.Style style, Colour colour, @Nullable String error) {}
}
