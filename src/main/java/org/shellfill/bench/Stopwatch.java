package org.shellfill.bench;

import java.util.List;
import java.util.Map;

/** Times benchmarks. A suite asks once, for all of its cases, so that the time left is known. */
@FunctionalInterface
public interface Stopwatch {

  /** The outcome of each case. */
  Map<Case, Outcome> time(List<Case> cases);

  /**
   * One JMH method with one value for each of its {@code @Param} fields.
   *
   * @param benchmark the method's qualified name
   * @param singleShot whether a call is so long that it is timed alone, in a new JVM
   */
  record Case(String benchmark, Map<String, String> parameters, boolean singleShot) {
    public Case {
      parameters = Map.copyOf(parameters);
    }

    public Case(String benchmark, Map<String, String> parameters) {
      this(benchmark, parameters, false);
    }

    public static Case of(Class<?> type, String method, Map<String, String> parameters) {
      return new Case(type.getName() + "." + method, parameters);
    }

    public Case asSingleShot() {
      return new Case(benchmark, parameters, true);
    }
  }
}
