package org.shellfill.bench;

import java.util.List;
import java.util.Map;

/** Times benchmarks. A suite asks once, for all of its cases, so that the time left is known. */
@FunctionalInterface
public interface Stopwatch {

  /** The outcome of each case. */
  Map<Case, Outcome> time(List<Case> cases);

  /** How long one call takes, which decides how it is warmed up and measured. */
  enum Pace {
    /** Many calls fit in an iteration. */
    FAST,
    /** Up to a second or two, in much code that is slow to compile. */
    SLOW,
    /** So long that a call is timed alone, in a new JVM. */
    SINGLE_SHOT
  }

  /**
   * One JMH method with one value for each of its {@code @Param} fields.
   *
   * @param benchmark the method's qualified name
   */
  record Case(String benchmark, Map<String, String> parameters, Pace pace) {
    public Case {
      parameters = Map.copyOf(parameters);
    }

    public Case(String benchmark, Map<String, String> parameters) {
      this(benchmark, parameters, Pace.FAST);
    }

    public static Case of(Class<?> type, String method, Map<String, String> parameters) {
      return new Case(type.getName() + "." + method, parameters);
    }

    public Case asSingleShot() {
      return at(Pace.SINGLE_SHOT);
    }

    public Case at(Pace pace) {
      return new Case(benchmark, parameters, pace);
    }
  }
}
