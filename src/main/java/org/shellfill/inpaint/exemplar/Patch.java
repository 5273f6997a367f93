package org.shellfill.inpaint.exemplar;

/**
 * What is compared about two pixels.
 *
 * @param side 2L + 1 of SB 2022
 * @param order the highest order l of finite differences
 * @param squared whether the norm is ℓ² rather than ℓ¹
 */
public record Patch(int side, int order, boolean squared) {

  /** Within these limits an energy fits in a long. */
  private static final int MAX_SIDE = 51;

  private static final int MAX_ORDER = 3;

  public Patch {
    if (side < 3 || side > MAX_SIDE || side % 2 == 0) {
      throw new IllegalArgumentException(
          "a patch's side must be odd and from 3 to " + MAX_SIDE + ", not " + side);
    }
    if (order < 0 || order > MAX_ORDER) {
      throw new IllegalArgumentException(
          "the order of differences must be from 0 to " + MAX_ORDER + ", not " + order);
    }
  }

  int radius() {
    return side / 2;
  }

  /** Differences start in the patch and may end outside it (SB 2022, Figure 2). */
  int reach() {
    return radius() + order;
  }

  String describe() {
    String square = side + "x" + side + " patch";
    return order == 0 ? square : square + ", with a known margin of " + order + " for differences,";
  }
}
