package org.shellfill.report;

import java.awt.geom.PathIterator;
import java.math.BigDecimal;

/** SVG path data in short relative steps, rounded so that the errors do not add up. */
final class SvgPath {
  private static final int DECIMALS = 2;
  private static final double STEPS_A_UNIT = 100;

  private final StringBuilder data = new StringBuilder();
  private long x;
  private long y;
  private long startX;
  private long startY;

  static String number(double value) {
    return text(steps(value));
  }

  boolean isEmpty() {
    return data.isEmpty();
  }

  void append(PathIterator segments) {
    double[] points = new double[6];
    for (; !segments.isDone(); segments.next()) {
      switch (segments.currentSegment(points)) {
        case PathIterator.SEG_MOVETO -> moveTo(points);
        case PathIterator.SEG_LINETO -> step('l', points, 1);
        case PathIterator.SEG_QUADTO -> step('q', points, 2);
        case PathIterator.SEG_CUBICTO -> step('c', points, 3);
        default -> close();
      }
    }
  }

  private void moveTo(double[] points) {
    boolean continues =
        !isEmpty()
            && data.charAt(data.length() - 1) != 'z'
            && steps(points[0]) == x
            && steps(points[1]) == y;
    if (!continues) {
      step('m', points, 1);
      startX = x;
      startY = y;
    }
  }

  private void close() {
    data.append('z');
    x = startX;
    y = startY;
  }

  private void step(char command, double[] points, int count) {
    data.append(command);
    for (int i = 0; i < 2 * count; i++) {
      long offset = steps(points[i]) - (i % 2 == 0 ? x : y);
      data.append(i > 0 && offset >= 0 ? " " : "").append(text(offset));
    }
    x = steps(points[2 * count - 2]);
    y = steps(points[2 * count - 1]);
  }

  private static long steps(double value) {
    return Math.round(value * STEPS_A_UNIT);
  }

  private static String text(long steps) {
    return BigDecimal.valueOf(steps, DECIMALS).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
