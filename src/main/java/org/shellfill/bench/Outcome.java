package org.shellfill.bench;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.shellfill.harness.Names;

/** What came of one case: a time, or the reason why it has none. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(Outcome.Timed.class), @JsonSubTypes.Type(Outcome.Untimed.class)})
public sealed interface Outcome {

  /** One of timed, skipped, not-converged and wrong. */
  default String status() {
    return this instanceof Untimed untimed ? Names.of(untimed.cause()) : "timed";
  }

  /**
   * The mean time of one call.
   *
   * @param error half the width of JMH's 99.9% confidence interval
   */
  record Timed(double seconds, double error) implements Outcome {

    /** Whether the error is over half the time, so that even a large gap may count as a tie. */
    public boolean noisy() {
      return error > seconds / 2;
    }

    /** Whether the error bars keep the two apart. */
    public boolean clearlyBeats(Timed other) {
      return seconds + error < other.seconds - other.error;
    }
  }

  /** A case that takes no part in any comparison. */
  record Untimed(Cause cause, String reason) implements Outcome {}

  /** Why a case has no time. Only a wrong answer fails a run. */
  enum Cause {
    SKIPPED,
    NOT_CONVERGED,
    WRONG
  }
}
