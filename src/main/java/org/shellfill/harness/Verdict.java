package org.shellfill.harness;

/** What a measurement says of a claim. */
public enum Verdict {
  /** It agrees with the prediction. */
  REPRODUCED,
  /** It misses a prediction that is known to be off, and meets the value expected instead. */
  DIFFERS,
  /** The claim was not tested; the note says why. */
  SKIPPED,
  /** Anything else. */
  FAILED;

  /** The name in files and reports. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
