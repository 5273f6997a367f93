package org.shellfill.bench;

import java.util.List;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;

/**
 * What surrounds a JMH class: its cases, tables, figures and verdict. The constructor refuses bad
 * parameters and does no work.
 */
public interface Suite {

  /** Chooses the cases, has the stopwatch time them, and reports. */
  Report run(Stopwatch stopwatch);

  /**
   * What a suite found.
   *
   * @param verdict the text for the terminal
   * @param failed whether any answer was wrong
   */
  record Report(List<Table> tables, List<Figure> figures, String verdict, boolean failed) {
    public Report {
      tables = List.copyOf(tables);
      figures = List.copyOf(figures);
    }
  }
}
