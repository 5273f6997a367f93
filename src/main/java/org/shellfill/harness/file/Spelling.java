package org.shellfill.harness.file;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a misspelt name. */
public final class Spelling {
  private Spelling() {}

  /** The valid name that takes the fewest edits to reach, ignoring case; of equals, the first. */
  public static Optional<String> nearest(String typed, Collection<String> valid) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    return valid.stream()
        .min(Comparator.comparing(name -> edits.apply(wanted, name.toLowerCase(Locale.ROOT))));
  }

  /** The end of a message about an unknown name: the nearest valid one, then all of them. */
  public static String advice(String typed, Collection<String> valid) {
    String all = valid.size() > 1 ? " (valid: " + String.join(", ", valid) + ")" : "";
    return nearest(typed, valid)
        .map(name -> "did you mean '" + name + "'?" + all)
        .orElse("none is allowed here");
  }
}
