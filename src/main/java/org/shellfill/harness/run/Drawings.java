package org.shellfill.harness.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shellfill.harness.data.Axis;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.HeatMap;
import org.shellfill.harness.data.Panel;
import org.shellfill.harness.data.Picture;
import org.shellfill.harness.data.Plot;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Selection.Filter;
import org.shellfill.harness.data.Series;
import org.shellfill.harness.run.Drawing.Curve;
import org.shellfill.harness.run.Drawing.Design;
import org.shellfill.harness.run.Drawing.Grid;
import org.shellfill.harness.run.Drawing.Pane;
import org.shellfill.harness.run.Drawing.Points;
import org.shellfill.harness.run.Drawing.Ruler;

/** Describes figures for the manifest. */
final class Drawings {
  private Drawings() {}

  /** The figure without its pictures, whose pixels are in no table; empty if nothing is left. */
  static Optional<Drawing> of(Figure figure) {
    List<Design> designs = new ArrayList<>();
    List<Pane> panes = new ArrayList<>();
    for (Panel panel : figure.panels()) {
      List<Selection> data = selections(panel);
      if (panel instanceof Picture || data.isEmpty()) {
        continue;
      }
      List<Filter> shared = new ArrayList<>(data.get(0).filters());
      data.forEach(selection -> shared.retainAll(selection.filters()));
      Design design = design(panel, shared);
      if (!designs.contains(design)) {
        designs.add(design);
      }
      panes.add(new Pane(panel.title(), where(shared), designs.indexOf(design)));
    }
    return panes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Drawing(figure.columns(), designs, panes));
  }

  private static List<Selection> selections(Panel panel) {
    List<Selection> all = new ArrayList<>(panel.series().stream().map(Series::data).toList());
    if (panel instanceof HeatMap map) {
      all.add(map.data());
    }
    return all;
  }

  private static Design design(Panel panel, List<Filter> shared) {
    List<Curve> curves = panel.series().stream().map(series -> curve(series, shared)).toList();
    if (panel instanceof HeatMap map) {
      Points cells = points(map.data(), shared, map.xColumn(), map.yColumn());
      Grid grid = new Grid(cells, map.valueColumn(), ruler(map.colourScale()));
      return new Design(
          ruler(Axis.linear(map.xLabel())), ruler(Axis.linear(map.yLabel())), true, grid, curves);
    }
    Plot plot = (Plot) panel;
    return new Design(ruler(plot.x()), ruler(plot.y()), plot.equalAspect(), null, curves);
  }

  private static Curve curve(Series series, List<Filter> shared) {
    Points points = points(series.data(), shared, series.xColumn(), series.yColumn());
    return new Curve(
        series.label(), points, series.style(), series.colour(), series.errorColumn().orElse(null));
  }

  private static Points points(Selection data, List<Filter> shared, String x, String y) {
    List<Filter> own = data.filters().stream().filter(each -> !shared.contains(each)).toList();
    return new Points(data.table().name(), where(own), x, y);
  }

  private static Ruler ruler(Axis axis) {
    Double step = axis.tickStep().isPresent() ? axis.tickStep().getAsDouble() : null;
    return new Ruler(axis.label(), axis.scale(), axis.range().orElse(null), step);
  }

  private static Map<String, JsonNode> where(List<Filter> filters) {
    Map<String, JsonNode> values = new LinkedHashMap<>();
    filters.forEach(filter -> values.put(filter.column(), json(filter.value())));
    return values;
  }

  private static JsonNode json(Cell cell) {
    if (cell instanceof Cell.Text text) {
      return TextNode.valueOf(text.value());
    }
    return cell.number().isPresent()
        ? DoubleNode.valueOf(cell.number().getAsDouble())
        : NullNode.getInstance();
  }
}
