package org.shellfill.experiment.complexity;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.shellfill.experiment.complexity.Fill.Cost;
import org.shellfill.theory.ParallelCost;

/** How one count grows with the hole in onion order, from the smallest scene to the largest. */
record Growth(Variant variant, Quantity quantity, List<Cost> costs) {

  /** The least-squares slope on logarithmic axes. */
  double fittedExponent() {
    SimpleRegression line = new SimpleRegression();
    for (Cost cost : costs) {
      line.addData(Math.log(cost.holePixels()), Math.log(quantity.of(cost.counts())));
    }
    return line.getSlope();
  }

  double predictedExponent() {
    ParallelCost powers =
        variant == Variant.TRACKED ? ParallelCost.WITH_TRACKING : ParallelCost.WITHOUT_TRACKING;
    return switch (quantity) {
      case SHELLS -> powers.shells();
      case THREADS -> powers.threads();
      case WORK -> powers.work();
    };
  }

  /** The power law of the predicted exponent through the largest scene's count. */
  double predictedAt(int holePixels) {
    Cost largest = costs.get(costs.size() - 1);
    double shrinkage = (double) holePixels / largest.holePixels();
    return quantity.of(largest.counts()) * Math.pow(shrinkage, predictedExponent());
  }
}
