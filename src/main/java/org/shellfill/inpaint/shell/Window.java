package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Scheme;

/** The square round one hole pixel, as a scheme sees it. One thread moves it about. */
final class Window {

  private final Canvas canvas;
  private final int reach;
  private final int[] rowCentres;
  private Scheme scheme = Scheme.DIRECT;

  Window(Canvas canvas, int reach) {
    this.canvas = canvas;
    this.reach = reach;
    rowCentres = new int[2 * reach + 1];
  }

  void centreOn(int slot, Scheme scheme) {
    this.scheme = scheme;
    canvas.band().column(slot, rowCentres);
  }

  int slot(int dx, int dy) {
    return rowCentres[dy + reach] + dx;
  }

  boolean isAvailable(int slot) {
    return canvas.isAvailable(slot, scheme);
  }
}
