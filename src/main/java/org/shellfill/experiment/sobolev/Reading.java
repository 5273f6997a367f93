package org.shellfill.experiment.sobolev;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.Sobolev.Norm;
import org.shellfill.inpaint.Sobolev.Priority;

/** One way to read the two places where SB 2022 is ambiguous. */
record Reading(Priority priority, Norm norm) {

  static final Reading DEFAULT =
      new Reading(Sobolev.defaults().priority(), Sobolev.defaults().norm());

  static final List<Reading> ALL =
      Arrays.stream(Priority.values())
          .flatMap(priority -> Arrays.stream(Norm.values()).map(n -> new Reading(priority, n)))
          .toList();

  @Override
  public String toString() {
    return (priority + " " + norm).toLowerCase(Locale.ROOT);
  }
}
