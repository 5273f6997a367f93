package org.shellfill.stencil;

/** {@link NormalCosine} with the guide in place of the normal (BM 2007, eq. 10). */
public record GuideCosine() implements Weight {
  @Override
  public double factor(Neighbour neighbour, int radius) {
    double distance = neighbour.distance();
    return Math.abs(neighbour.along()) / distance / distance;
  }
}
