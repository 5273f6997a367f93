package org.shellfill.bench;

/** Thrown by a benchmark's tear-down to have the case reported as wrong and its time discarded. */
public final class WrongAnswerException extends RuntimeException {

  public WrongAnswerException(String message) {
    super(message);
  }
}
