package org.shellfill.harness.file;

import java.util.regex.Pattern;
import org.shellfill.harness.BadInputException;

/** An experiment is named after its file, and its result folder after the experiment. */
final class ExperimentName {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.toml$");

  /** A leading dot covers "..", and the cache and lock too. The rest is what Windows forbids. */
  private static final Pattern UNSAFE =
      Pattern.compile("^$|^[. -]|[. ]$|[/\\\\:*?\"<>|\\p{Cntrl}]");

  private static final Pattern TOP_LEVEL_FILE =
      Pattern.compile(
          "(?i)claims\\.csv|index(\\.shellfill)?\\.html|readme(\\.shellfill)?\\.md|.*\\.failed\\.json");

  private ExperimentName() {}

  static String of(String fileName, String origin) {
    String name = EXTENSION.matcher(fileName).replaceFirst("");
    if (UNSAFE.matcher(name).find() || TOP_LEVEL_FILE.matcher(name).matches()) {
      throw new BadInputException(
          origin + ": '" + name + "' cannot be the name of a result folder; rename the file");
    }
    return name;
  }
}
