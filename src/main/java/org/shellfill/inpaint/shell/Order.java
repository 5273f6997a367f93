package org.shellfill.inpaint.shell;

/** The sequence of shells in which one canvas is filled. */
@FunctionalInterface
public interface Order {

  /**
   * The slots to fill next, all earlier shells being readable by now; none once nothing more can be
   * reached. Each has a readable pixel among its eight neighbours.
   */
  int[] nextShell();
}
