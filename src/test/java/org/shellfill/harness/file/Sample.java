package org.shellfill.harness.file;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parameters with one component of every kind, and a file for them. */
record Sample(
    double mu,
    List<Integer> radii,
    List<Method> methods,
    Levels levels,
    Map<String, Case> cases,
    @Nullable String formula,
    Optional<Long> seed) {

  static final String TOML =
      """
      title = "Größe μ"
      [parameters]
      mu = 40
      radii = [3,
        5]
      methods = "semi-implicit"
      levels = "8..10"
      [parameters.cases.rough]
      s_prime = 0.5
      angle = 20
      [profiles.paper]
      levels = "8..17"
      cases.rough.s_prime = 0.25
      [claims.rate]
      source = "Table 1"
      statement = "The rate is one."
      tolerance = 0.01
      reason = "Two printed decimals."
      paper_is_off = "A factor is lost."
      expect = 2
      """;

  Sample {
    if (mu <= 0) {
      throw new BadParameterException("mu", "must be positive");
    }
    for (int i = 0; i < radii.size(); i++) {
      if (radii.get(i) > 100) {
        throw new BadParameterException("radii." + i, "must be at most 100");
      }
    }
  }

  enum Method {
    DIRECT,
    SEMI_IMPLICIT
  }

  record Degrees(double value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Degrees of(double degrees) {
      return new Degrees(degrees);
    }
  }

  record Levels(int first, int last) {
    Levels {
      if (first > last) {
        throw new IllegalArgumentException("levels must rise");
      }
    }

    @JsonCreator
    static Levels parse(String text) {
      String[] ends = text.split("\\.\\.", -1);
      return new Levels(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
    }
  }

  record Case(double sPrime, Degrees angle) {
    Case {
      if (sPrime < 0) {
        throw new IllegalArgumentException("too rough");
      }
    }
  }
}
