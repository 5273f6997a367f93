package org.shellfill.experiment.convergence;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.shellfill.experiment.convergence.Parameters.Entry;
import org.shellfill.theory.Norm;

/** A measured study in one norm: a row of HHS 2018, Table 1. */
record Outcome(Entry entry, Refinement refinement, Norm norm, double alpha) {

  static List<Outcome> inEachNorm(Entry entry, Refinement refinement) {
    return Arrays.stream(Norm.values())
        .map(norm -> new Outcome(entry, refinement, norm, entry.study().alpha(norm)))
        .toList();
  }

  /** The exponent as data files spell it. */
  static String p(Norm norm) {
    return norm == Norm.LINF ? "inf" : Integer.toString((int) norm.p());
  }

  /** The exponent as people read it. */
  static String shownP(Norm norm) {
    return norm == Norm.LINF ? "∞" : p(norm);
  }

  Study study() {
    return entry.study();
  }

  double error(int level) {
    return refinement.error(level, norm);
  }

  OptionalDouble rate(int level) {
    return refinement.rate(level, norm);
  }

  OptionalDouble printedRate(int level) {
    return PrintedTable.rate(study(), norm, level);
  }
}
