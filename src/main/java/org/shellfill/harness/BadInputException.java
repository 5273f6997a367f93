package org.shellfill.harness;

/** A fault in what the user gave. The message names the cause and is all that the user sees. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
