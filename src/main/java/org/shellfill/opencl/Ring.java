package org.shellfill.opencl;

import org.shellfill.strip.Strip;

/**
 * The rows of a strip that are on the device: one band, and the rows below it that it reads.
 *
 * @param bandRows the most rows that are filled before they are used and overwritten
 */
record Ring(Job.Buffer values, int width, int height, int bandRows) {

  private static final int MOST_BAND_ROWS = 128;
  private static final int FEWEST_BAND_ROWS = 8;

  /** Bounds the memory, and the time of a launch, which a desktop's GPU driver limits. */
  private static final int BAND_PIXELS = 1 << 22;

  /** Consecutive rows. */
  record Band(int firstRow, int rows) {

    int lastRow() {
      return firstRow + rows - 1;
    }
  }

  /** A ring that holds the strip's known rows. */
  static Ring of(Job job, Strip strip) {
    int width = strip.width();
    int depth = strip.rule().depth();
    int bandRows = Math.max(FEWEST_BAND_ROWS, Math.min(MOST_BAND_ROWS, BAND_PIXELS / width));
    int height = depth + bandRows;
    Job.Buffer values = job.allocate((long) height * width);
    for (int row = 0; row > -depth; row--) {
      job.write(values, (long) Math.floorMod(row, height) * width, strip.knownRow(row));
    }
    return new Ring(values, width, height, bandRows);
  }

  /** Binds {@code RING_ARGUMENTS}. */
  Kernel bindTo(Kernel kernel) {
    return kernel.bind(values).bind(width).bind(height);
  }
}
