package org.shellfill.harness.data;

import java.util.List;

/** One cell of a figure's grid. */
public sealed interface Panel permits Plot, HeatMap, Picture {
  /** The line above the panel; none if empty. */
  String title();

  /** The series drawn in the panel, each over those before it. */
  List<Series> series();
}
