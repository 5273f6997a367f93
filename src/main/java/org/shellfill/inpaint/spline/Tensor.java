package org.shellfill.inpaint.spline;

/** A sum of outer products of gradients with themselves: a structure tensor. */
record Tensor(double xx, double xy, double yy) {

  double trace() {
    return xx + yy;
  }

  /** The squared slope in the direction of a vector. */
  double along(int dx, int dy) {
    return (xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy) / (dx * dx + dy * dy);
  }

  /** The eigenvalues' difference over their sum: 1 at a straight edge, near 0 in noise. */
  double coherence() {
    return gap() / trace();
  }

  /** The unit vector in which the image changes least. */
  Point tangent() {
    double gap = gap();
    double x = xx > yy ? -2 * xy : yy - xx + gap;
    double y = xx > yy ? xx - yy + gap : -2 * xy;
    double length = Math.sqrt(x * x + y * y);
    return length > 0 ? new Point(x / length, y / length) : new Point(1, 0);
  }

  private double gap() {
    return Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
  }
}
