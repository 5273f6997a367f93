package org.shellfill.experiment.sobolev;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.shellfill.harness.Claim;
import org.shellfill.harness.ClaimSpec;

/**
 * A mean over swatches.
 *
 * @param margin half the width of its 99% confidence interval, by Student's t
 */
record Estimate(double mean, double standardError, double margin) {

  static Estimate of(DoubleStream values) {
    DescriptiveStatistics sample = new DescriptiveStatistics(values.toArray());
    double error = sample.getStandardDeviation() / Math.sqrt((double) sample.getN());
    double quantile = new TDistribution(sample.getN() - 1.0).inverseCumulativeProbability(0.995);
    return new Estimate(sample.getMean(), error, quantile * error);
  }

  boolean isClearlyPositive() {
    return mean > margin;
  }

  /** Claims that this difference is a gain which chance does not explain. */
  Claim asClearGain(ClaimSpec spec, String unit) {
    String found =
        Double.isNaN(margin) ? "no measurement" : isClearlyPositive() ? "a gain" : "no clear gain";
    return spec.holds("a gain", found, isClearlyPositive()).withNote("gain " + this + " " + unit);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f ± %.2f", mean, margin);
  }
}
