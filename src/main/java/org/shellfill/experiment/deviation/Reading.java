package org.shellfill.experiment.deviation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The deviation angle of one run beside that of the limit, both in degrees. */
record Reading(Run run, double measured, double limit) {

  /** The mean distance from the limit, in degrees, over all guides at one radius. */
  record MeanMiss(Weighting weighting, int radius, double degrees) {}

  double miss() {
    return Math.abs(measured - limit);
  }

  /** The angle that one pixel subtends at the rim of the ball: 1/r radians. */
  static double pixelDegrees(int radius) {
    return Math.toDegrees(1.0 / radius);
  }

  static List<MeanMiss> meanMisses(List<Reading> readings) {
    record Group(Weighting weighting, int radius) {}
    return readings.stream()
        .collect(
            Collectors.groupingBy(
                at -> new Group(at.run.weighting(), at.run.radius()),
                LinkedHashMap::new,
                Collectors.averagingDouble(Reading::miss)))
        .entrySet()
        .stream()
        .map(
            mean ->
                new MeanMiss(mean.getKey().weighting(), mean.getKey().radius(), mean.getValue()))
        .toList();
  }
}
