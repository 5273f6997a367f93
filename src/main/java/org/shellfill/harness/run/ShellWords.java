package org.shellfill.harness.run;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Text for a POSIX shell to read back unchanged. */
public final class ShellWords {

  private ShellWords() {}

  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(joining(" "));
  }

  static String quote(String word) {
    return word.matches("[\\w./=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
