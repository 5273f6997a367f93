package org.shellfill.report.compare;

import java.util.ArrayList;
import java.util.List;

/** The lines and totals of a comparison, as it goes. */
final class Report {
  private final List<String> lines = new ArrayList<>();
  private long numbers;
  private boolean differs;

  void note(String line) {
    lines.add(line.replaceAll("\\p{Cc}+", " "));
  }

  void difference(String line) {
    differs = true;
    note(line);
  }

  /** Something that one side lacks, which only other parameters can excuse. */
  void gap(String line, boolean sameParameters) {
    if (sameParameters) {
      difference(line + ", though the parameters are the same");
    } else {
      note(line);
    }
  }

  void count(long compared) {
    numbers += compared;
  }

  Comparison finish() {
    return new Comparison(List.copyOf(lines), numbers, differs);
  }
}
