package org.shellfill.harness;

import java.util.Locale;

/** How constants are spelt in commands, experiment files and results. */
public final class Names {

  private Names() {}

  /** In lower-kebab-case. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
