package org.shellfill.experiment.setup;

import java.util.function.Supplier;
import org.shellfill.harness.file.BadParameterException;
import org.shellfill.harness.file.ExperimentFile;

/** Lays the mathematics' complaints at the door of a key in an experiment file. */
public final class Keys {

  private Keys() {}

  /** Builds a value in a parameter record's constructor, blaming {@code key} if it is refused. */
  public static <T> T check(String key, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadParameterException e) {
      throw new BadParameterException(key + "." + e.key(), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw new BadParameterException(key, String.valueOf(e.getMessage()));
    }
  }

  /** Runs checks that come after binding, so that a blamed key still gets its file and line. */
  public static <T> T locate(ExperimentFile file, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadParameterException e) {
      throw file.fault(e.key(), String.valueOf(e.getMessage()));
    }
  }

  public static void require(boolean condition, String key, String problem) {
    if (!condition) {
      throw new BadParameterException(key, problem);
    }
  }
}
