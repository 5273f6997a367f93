package org.shellfill.experiment.convergence;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.shellfill.harness.data.Cell;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.Precision;
import org.shellfill.strip.RoughData;
import org.shellfill.theory.Norm;

/** A study's measured errors by level, and the rates between them. */
public final class Refinement {

  /** Evaluating the data twice, in different ways, leaves differences of a few dozen ulps. */
  private static final double NOISE_IN_ULPS = 64;

  private final NavigableMap<Integer, ErrorNorms> errors;
  private final double ulp;
  private final boolean roundsInEveryRow;

  public Refinement(Study study, Map<Integer, ErrorNorms> errors, Precision precision) {
    this.errors = new TreeMap<>(errors);
    ulp = precision.epsilon() * new RoughData(study.s(), study.sPrime(), 1).bound();
    roundsInEveryRow = study.averagesWithinColumns(Math.sqrt(precision.epsilon()));
  }

  public List<Integer> levels() {
    return List.copyOf(errors.keySet());
  }

  public int finestLevel() {
    return errors.lastKey();
  }

  public double error(int level, Norm norm) {
    ErrorNorms norms = errors.get(level);
    if (norms == null) {
      throw new IllegalArgumentException("level " + level + " was not measured");
    }
    return switch (norm) {
      case L1 -> norms.l1();
      case L2 -> norms.l2();
      case LINF -> norms.linf();
    };
  }

  /** Whether the error is rounding noise, which has no rate. */
  public boolean isExact(int level) {
    // A mean of equal values can round the same way in each row.
    double ulps = NOISE_IN_ULPS + (roundsInEveryRow ? Math.scalb(1.0, level) : 0);
    return error(level, Norm.LINF) <= ulps * ulp;
  }

  boolean isExact() {
    return errors.keySet().stream().allMatch(this::isExact);
  }

  /**
   * R<sub>h</sub> of HHS 2018, eq. 89, without its stray minus sign; negative if the error grows.
   * Where levels are skipped, it is the mean rate since the last one.
   */
  public OptionalDouble rate(int level, Norm norm) {
    Integer coarser = errors.lowerKey(level);
    if (coarser == null || isExact(coarser) || isExact(level)) {
      return OptionalDouble.empty();
    }
    double halvings = StrictMath.log(error(coarser, norm) / error(level, norm)) / StrictMath.log(2);
    return OptionalDouble.of(halvings / (level - coarser));
  }

  /** The rate as people see it, with a word in place of a rate that cannot exist. */
  public Cell rateCell(int level, Norm norm) {
    return isExact(level) ? Cell.text("exact") : Cell.real(rate(level, norm).orElse(Double.NaN));
  }
}
