package org.shellfill.report.compare;

import java.util.List;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.run.ResultFolder;

/**
 * What moved between two result folders, A and B.
 *
 * @param lines the findings, for people
 * @param numbers how many were compared
 * @param differs whether anything moved, is missing without cause, or is damaged
 */
public record Comparison(List<String> lines, long numbers, boolean differs) {
  /**
   * Compares the tables and verdicts of the experiments that both folders have.
   *
   * @throws BadInputException if that finds neither a number to compare nor a fault
   */
  public static Comparison of(ResultFolder a, ResultFolder b, Tolerance tolerance) {
    Comparison comparison = new FolderComparison(a, b, tolerance, new Report()).compare();
    if (comparison.numbers == 0 && !comparison.differs) {
      throw new BadInputException(
          "%s and %s have no number in common; run the same experiments with the same parameters"
              .formatted(a.path(), b.path()));
    }
    return comparison;
  }
}
