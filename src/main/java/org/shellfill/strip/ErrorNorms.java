package org.shellfill.strip;

/** The distance from an inpainted square to its limit (HHS 2018, eq. 37 and 38). */
public record ErrorNorms(double l1, double l2, double linf) {

  /** From the sums of |e| and e², and the largest |e|, over a square of side {@code size}. */
  public static ErrorNorms ofSums(double absolute, double squared, double largest, int size) {
    double pixels = (double) size * size;
    return new ErrorNorms(absolute / pixels, Math.sqrt(squared / pixels), largest);
  }
}
