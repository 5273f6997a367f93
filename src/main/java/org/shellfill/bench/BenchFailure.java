package org.shellfill.bench;

/** A run that could not be finished. The message is for the user to read. */
public final class BenchFailure extends RuntimeException {

  BenchFailure(String message) {
    super(message);
  }

  BenchFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
