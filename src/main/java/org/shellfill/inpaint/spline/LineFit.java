package org.shellfill.inpaint.spline;

/** The least-squares line through the points so far, with offset as a function of step. */
final class LineFit {

  /** The first guess at the slope counts as much as five points in a row. */
  private static final double GUESS_WEIGHT = 10;

  private final double guess;
  private int count;
  private double meanStep;
  private double meanOffset;
  private double spread;
  private double covariance;

  LineFit(double guessedSlope) {
    guess = guessedSlope;
  }

  void add(int step, double offset) {
    count++;
    double fromMean = step - meanStep;
    meanStep += fromMean / count;
    meanOffset += (offset - meanOffset) / count;
    spread += fromMean * (step - meanStep);
    covariance += fromMean * (offset - meanOffset);
  }

  private double slope() {
    return (covariance + GUESS_WEIGHT * guess) / (spread + GUESS_WEIGHT);
  }

  double offsetAt(int step) {
    return meanOffset + slope() * (step - meanStep);
  }
}
