package org.shellfill.strip;

/**
 * The unit square at h = 2<sup>-level</sup>, filled from rough data and compared with a limit (HHS
 * 2018, Appendix H).
 */
public record ModelProblem(int level, Rule rule, RoughData data, Limit limit) {

  public static final int MIN_LEVEL = 2;

  /** Level 22 is 17 trillion pixels. */
  public static final int MAX_LEVEL = 22;

  public ModelProblem {
    requireLevel(level);
  }

  /** Returns {@code level}, or says why no problem can have it. */
  public static int requireLevel(int level) {
    if (level < MIN_LEVEL || level > MAX_LEVEL) {
      throw new IllegalArgumentException(
          "a level must be from " + MIN_LEVEL + " to " + MAX_LEVEL + ", not " + level);
    }
    return level;
  }

  /** N: the number of columns, and of rows to fill. */
  public int size() {
    return 1 << level;
  }

  /** The strip whose known rows all hold u<sub>0</sub>. */
  public Strip strip() {
    int size = size();
    double[] known = new double[size];
    for (int column = 0; column < size; column++) {
      known[column] = data.at((double) column / size);
    }
    return new Strip(size, rule, (column, row) -> known[column]);
  }
}
