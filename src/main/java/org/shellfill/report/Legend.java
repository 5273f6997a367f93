package org.shellfill.report;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Series;

/**
 * A figure's one legend, in centred rows, marks first. Series that share a label share an entry.
 */
final class Legend {
  private static final double LINE_SAMPLE = 32;
  private static final double MARK_SAMPLE = 11;
  private static final double SAMPLE_GAP = 7;
  private static final double ENTRY_GAP = 24;
  private static final double ROW_HEIGHT = 22;

  private record Entry(String label, List<Series> series) {
    List<Series> lines() {
      return series.stream().filter(one -> one.style().hasLine()).toList();
    }

    List<Colour> markColours() {
      return series.stream()
          .filter(one -> one.style().hasMarks())
          .map(Series::colour)
          .distinct()
          .toList();
    }

    double sampleWidth() {
      return Math.max(lines().isEmpty() ? 0 : LINE_SAMPLE, MARK_SAMPLE * markColours().size());
    }

    double width() {
      return sampleWidth() + SAMPLE_GAP + Lettering.LABEL.width(label);
    }
  }

  private final double width;
  private final List<List<Entry>> rows = new ArrayList<>();

  Legend(Figure figure, double width) {
    this.width = width;
    figure.panels().stream()
        .flatMap(panel -> panel.series().stream())
        .filter(series -> !series.label().isBlank())
        .collect(groupingBy(Series::label, LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(group -> new Entry(group.getKey(), group.getValue()))
        .sorted(comparing(entry -> entry.markColours().isEmpty()))
        .forEach(this::add);
  }

  double height() {
    return rows.size() * ROW_HEIGHT;
  }

  void draw(Graphics2D g, double left, double top) {
    double middle = top + ROW_HEIGHT / 2;
    for (List<Entry> row : rows) {
      double x = left + Math.max(0, width - width(row)) / 2;
      for (Entry entry : row) {
        drawSample(g, entry, x, middle);
        double indent = entry.sampleWidth() + SAMPLE_GAP;
        double room = Math.min(entry.width(), width) - indent;
        Lettering.LABEL.drawCentred(g, entry.label(), x + indent + room / 2, middle, room);
        x += entry.width() + ENTRY_GAP;
      }
      middle += ROW_HEIGHT;
    }
  }

  private void add(Entry entry) {
    if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + ENTRY_GAP + entry.width() > width) {
      rows.add(new ArrayList<>());
    }
    rows.get(rows.size() - 1).add(entry);
  }

  private static double width(List<Entry> row) {
    return row.stream().mapToDouble(entry -> entry.width() + ENTRY_GAP).sum() - ENTRY_GAP;
  }

  /** A mark for each of the entry's colours, and its line, in ink if that has several colours. */
  private static void drawSample(Graphics2D g, Entry entry, double left, double middle) {
    List<Series> lines = entry.lines();
    if (!lines.isEmpty()) {
      Series first = lines.get(0);
      boolean oneColour = lines.stream().allMatch(line -> line.colour() == first.colour());
      g.setColor(oneColour ? new Color(first.colour().rgb()) : Lettering.INK);
      g.setStroke(SeriesChart.stroke(first.style(), 0));
      g.draw(new Line2D.Double(left, middle, left + entry.sampleWidth(), middle));
    }
    List<Colour> colours = entry.markColours();
    for (int i = 0; i < colours.size(); i++) {
      g.setColor(new Color(colours.get(i).rgb()));
      double at = left + entry.sampleWidth() * (i + 0.5) / colours.size();
      new Mark(colours.get(i).marker(), SeriesChart.MARK_SIZE).paint(g, at, middle);
    }
  }
}
