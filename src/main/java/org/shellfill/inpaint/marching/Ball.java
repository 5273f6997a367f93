package org.shellfill.inpaint.marching;

import java.util.ArrayList;
import java.util.List;

/**
 * The points of a lattice ball other than its centre, in raster order. Rows are cut into
 * <em>runs</em> of eight, and point 8·run + k lies k to the right of its run's start. So eight runs
 * are the bits of a long, some of which stand for no point.
 */
final class Ball {

  static final int RUN = Long.BYTES;
  static final int RUNS_A_WORD = Long.SIZE / RUN;

  private static final int PROPERTIES = 3;

  private record Run(int left, int y) {}

  private final int reach;
  private final int[] lefts;
  private final int[] rows;
  private final long[] members;

  /** The x, y and inverse length of each point. One array leaves a loop more registers. */
  private final double[] properties;

  Ball(int squaredRadius) {
    reach = (int) Math.sqrt(squaredRadius);
    List<Run> runs = new ArrayList<>();
    for (int y = -reach; y <= reach; y++) {
      int half = (int) Math.sqrt(squaredRadius - y * y);
      for (int left = -half; left <= half; left += RUN) {
        runs.add(new Run(left, y));
      }
    }
    lefts = runs.stream().mapToInt(Run::left).toArray();
    rows = runs.stream().mapToInt(Run::y).toArray();
    members = new long[(runs.size() + RUNS_A_WORD - 1) / RUNS_A_WORD];
    properties = new double[PROPERTIES * RUN * runs.size()];
    for (int point = 0; point < RUN * runs.size(); point++) {
      int x = lefts[runOf(point)] + placeInRun(point);
      int y = rows[runOf(point)];
      if (x * x + y * y <= squaredRadius && (x != 0 || y != 0)) {
        members[point / Long.SIZE] |= 1L << point;
        properties[PROPERTIES * point] = x;
        properties[PROPERTIES * point + 1] = y;
        properties[PROPERTIES * point + 2] = 1 / Math.sqrt(x * x + y * y);
      }
    }
  }

  static int runOf(int point) {
    return point >> Integer.numberOfTrailingZeros(RUN);
  }

  static int placeInRun(int point) {
    return point & (RUN - 1);
  }

  int reach() {
    return reach;
  }

  int runs() {
    return lefts.length;
  }

  int left(int run) {
    return lefts[run];
  }

  int row(int run) {
    return rows[run];
  }

  int words() {
    return members.length;
  }

  /** Which of the points from 64·word on exist. */
  long members(int word) {
    return members[word];
  }

  double x(int point) {
    return properties[PROPERTIES * point];
  }

  double y(int point) {
    return properties[PROPERTIES * point + 1];
  }

  double inverseLength(int point) {
    return properties[PROPERTIES * point + 2];
  }
}
