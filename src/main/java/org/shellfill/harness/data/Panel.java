package org.shellfill.harness.data;

import java.util.List;

/** One cell of a figure's grid. */
public sealed interface Panel permits Plot, HeatMap, Picture {
  /** The line above the panel; none if empty. */
  String title();

  /** The series drawn in the panel, in order, but with all lines over all marks. */
  List<Series> series();
}
