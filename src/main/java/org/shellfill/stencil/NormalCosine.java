package org.shellfill.stencil;

/**
 * The simplest form of Telea's weight (BM 2007, eq. 5): the cosine to the boundary's normal, over
 * the distance. The boundary is straight and lies below the pixel; the guide plays no part.
 */
public record NormalCosine() implements Weight {
  @Override
  public double factor(Neighbour neighbour, int radius) {
    double distance = neighbour.distance();
    return Math.abs(neighbour.offset().dy()) / distance / distance;
  }
}
