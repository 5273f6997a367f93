package org.shellfill.experiment.sobolev;

import org.shellfill.harness.data.Colour;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.data.Series;

/** The highest order l of differences, as the figures show it. */
enum Order {
  CONTENT(0, "content only", Colour.BLUE),
  FIRST(1, "with first differences", Colour.VERMILION),
  SECOND(2, "with first and second", Colour.ORANGE);

  final int number;
  private final String label;
  private final Colour colour;

  Order(int number, String label, Colour colour) {
    this.number = number;
    this.label = label;
    this.colour = colour;
  }

  /** The rows whose column {@code order} holds this one. */
  Series series(Selection rows, String xColumn, String yColumn) {
    return Series.joinedMarks(label, rows.where("order", number), xColumn, yColumn)
        .coloured(colour);
  }
}
