package org.shellfill.opencl;

import org.shellfill.strip.Rule;

/** Queues the launches that fill a band of a {@link Ring}. */
@FunctionalInterface
interface BandFill {

  /** The least width of a tile: room for a trapezoid a whole band high, up to radius 4. */
  int TILE_COLUMNS = 1024;

  void fill(Ring.Band band);

  static BandFill of(Job job, Ring ring, Rule rule) {
    return rule instanceof Rule.Uniform uniform
        ? UniformFill.of(job, ring, uniform.stencil())
        : FieldFill.of(job, ring, (Rule.AlongField) rule);
  }

  /** For a kernel whose last arguments are the first row and the number of rows. */
  static BandFill inOneGroup(Kernel kernel) {
    return band -> kernel.launch(1, band.firstRow(), band.rows());
  }

  /**
   * For a direct method's kernel: trapezoids side by side, and then the wedges between them.
   *
   * @param reach how many columns to either side a pixel reads
   */
  static BandFill inTiles(Kernel kernel, int width, int reach) {
    int tiles = width / TILE_COLUMNS;
    if (tiles < 2) {
      return band -> kernel.launch(1, band.firstRow(), band.rows(), 0, 0);
    }
    int tallest = Math.max(1, TILE_COLUMNS / Math.max(1, 2 * reach));
    return band -> {
      for (int done = 0; done < band.rows(); done += tallest) {
        int rows = Math.min(tallest, band.rows() - done);
        for (int wedges = 0; wedges <= 1; wedges++) {
          kernel.launch(tiles, band.firstRow() + done, rows, reach, wedges);
        }
      }
    };
  }
}
