package org.shellfill.stencil;

/**
 * A point of a neighbourhood, seen both from the lattice and from the guide g.
 *
 * @param offset where it lies, relative to the pixel being filled
 * @param along its coordinate along g
 * @param across its coordinate along g⊥, which is g turned a quarter counter-clockwise
 */
public record Neighbour(Offset offset, double along, double across) {

  /** The pixel at (dx, dy). */
  static Neighbour onLattice(int dx, int dy, Offset guide) {
    return new Neighbour(
        new Offset(dx, dy), dx * guide.dx() + dy * guide.dy(), dy * guide.dx() - dx * guide.dy());
  }

  /** The ghost pixel at along·g + across·g⊥. */
  static Neighbour onGuide(int along, int across, Offset guide) {
    Offset offset =
        new Offset(
            along * guide.dx() - across * guide.dy(), along * guide.dy() + across * guide.dx());
    return new Neighbour(offset.snapped(), along, across);
  }

  public double distance() {
    return offset.length();
  }
}
