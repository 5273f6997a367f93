package org.shellfill.bench;

import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** An effort in JMH's terms. */
record Schedule(int forks, Iterations warmUp, Iterations measurement) {

  record Iterations(int count, int millis) {}

  static Schedule of(Effort effort) {
    return switch (effort) {
      case QUICK -> new Schedule(1, new Iterations(1, 150), new Iterations(10, 15));
      case STANDARD -> new Schedule(1, new Iterations(3, 200), new Iterations(10, 50));
      case THOROUGH -> new Schedule(3, new Iterations(4, 400), new Iterations(10, 200));
    };
  }

  /** An iteration lasts for at least one call, so there are few. */
  static Schedule ofSlowCalls(Effort effort) {
    return switch (effort) {
      case QUICK -> new Schedule(1, new Iterations(1, 1000), new Iterations(5, 100));
      case STANDARD -> new Schedule(1, new Iterations(1, 2000), new Iterations(7, 200));
      case THOROUGH -> new Schedule(3, new Iterations(2, 2000), new Iterations(7, 500));
    };
  }

  /** One call in each of several new JVMs. JMH needs three for an error bar. */
  static Schedule ofSingleShots(Effort effort) {
    int shots =
        switch (effort) {
          case QUICK -> 3;
          case STANDARD -> 6;
          case THOROUGH -> 20;
        };
    return new Schedule(shots, new Iterations(0, 0), new Iterations(1, 0));
  }

  ChainedOptionsBuilder applyTo(ChainedOptionsBuilder options) {
    return options
        .forks(forks)
        .warmupIterations(warmUp.count())
        .warmupTime(TimeValue.milliseconds(warmUp.millis()))
        .measurementIterations(measurement.count())
        .measurementTime(TimeValue.milliseconds(measurement.millis()));
  }
}
