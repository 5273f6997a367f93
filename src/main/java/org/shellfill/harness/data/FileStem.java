package org.shellfill.harness.data;

import java.util.regex.Pattern;

/** Keeps the names of tables and figures to ones that stay inside any folder, on any system. */
final class FileStem {
  private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,119}");

  private FileStem() {}

  static String checked(String name) {
    if (!SAFE.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' cannot name a file: use 1 to 120 of A-Z, a-z, 0-9, '.', '_' and '-',"
              + " starting with a letter or digit");
    }
    return name;
  }
}
