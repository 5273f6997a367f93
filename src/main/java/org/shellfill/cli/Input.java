package org.shellfill.cli;

import java.util.function.Supplier;
import org.shellfill.harness.BadInputException;

/** Marks the place where a user's options become values that may refuse them. */
final class Input {

  private Input() {}

  /** Builds a value from options; a refusal is then bad input and not a fault of ours. */
  static <T> T checked(Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }
}
