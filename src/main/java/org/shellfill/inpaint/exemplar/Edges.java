package org.shellfill.inpaint.exemplar;

/** The data terms of the two priorities, in levels. Of several channels the strongest counts. */
final class Edges {

  private final Sheet sheet;
  private final int width;

  Edges(Sheet sheet) {
    this.sheet = sheet;
    width = sheet.size().width();
  }

  /**
   * D_M of SB 2022, eq. 6. The pixel has no value yet, so this is the greatest valid first
   * difference at its eight neighbours.
   */
  double steepestDifference(int pixel) {
    float steepest = 0;
    for (int start : sheet.around(pixel, 1)) {
      if (sheet.isReadable(start)) {
        for (int end : sheet.around(start, 1)) {
          for (int plane = 0; plane < sheet.planes() && sheet.isReadable(end); plane++) {
            float difference = Math.abs(sheet.level(end, plane) - sheet.level(start, plane));
            steepest = difference > steepest ? difference : steepest;
          }
        }
      }
    }
    return steepest;
  }

  /**
   * |∇⊥·n| of SB 2022, eq. 5: the greatest at the pixel's readable neighbours, with n from Sobel's
   * operator on the set of readable pixels.
   */
  double isophoteFlux(int pixel) {
    int normalX = 0;
    int normalY = 0;
    int[] neighbours = sheet.around(pixel, 1);
    for (int neighbour : neighbours) {
      if (sheet.isReadable(neighbour)) {
        int dx = neighbour % width - pixel % width;
        int dy = neighbour / width - pixel / width;
        normalX += dx * (2 - Math.abs(dy));
        normalY += dy * (2 - Math.abs(dx));
      }
    }
    double flux = 0;
    for (int neighbour : neighbours) {
      for (int plane = 0; plane < sheet.planes() && sheet.isReadable(neighbour); plane++) {
        double across =
            slope(neighbour, 1, 0, plane) * normalY - slope(neighbour, 0, 1, plane) * normalX;
        flux = Math.max(flux, Math.abs(across));
      }
    }
    return flux == 0 ? 0 : flux / Math.sqrt(normalX * normalX + normalY * normalY);
  }

  /** A central difference, or a one-sided one where only that can be read. */
  private double slope(int pixel, int dx, int dy, int plane) {
    int ahead = sheet.isReadable(pixel % width + dx, pixel / width + dy) ? 1 : 0;
    int behind = sheet.isReadable(pixel % width - dx, pixel / width - dy) ? 1 : 0;
    int step = dy * width + dx;
    double rise =
        sheet.level(pixel + ahead * step, plane) - sheet.level(pixel - behind * step, plane);
    return rise / Math.max(1, ahead + behind);
  }
}
