package org.shellfill.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A claim as its experiment file states it, and the one place where measurements are judged.
 *
 * <p>Tolerances are absolute, and NaN always fails. Where the paper is known to be off, the verdict
 * is {@code differs} only if the measurement both misses the paper's prediction and meets the value
 * expected instead; otherwise it is {@code failed}.
 *
 * @param reason why the tolerance is what it is; empty if no tolerance was stated
 */
public record ClaimSpec(
    String id,
    String experiment,
    String source,
    String statement,
    double tolerance,
    String reason,
    @Nullable Correction correction) {

  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  /**
   * Why the paper is off, and what to expect instead: a number, or for {@link ClaimSpec#holds} the
   * measured text.
   */
  public record Correction(String why, @Nullable Double number, @Nullable String text) {}

  /** The same claim for one of several cases, with the id {@code ID/suffix}. */
  public ClaimSpec forCase(String suffix) {
    return new ClaimSpec(
        id + "/" + suffix, experiment, source, statement, tolerance, reason, correction);
  }

  /** Supplies a computed value to expect. It counts only if the file says that the paper is off. */
  public ClaimSpec expecting(double value) {
    if (correction == null) {
      return this;
    }
    var computed = new Correction(correction.why(), value, null);
    return new ClaimSpec(id, experiment, source, statement, tolerance, reason, computed);
  }

  /** Claims that the measurement is within the tolerance of the prediction. */
  public Claim near(double predicted, double measured) {
    return judge(show(predicted), measured, distance(predicted, measured));
  }

  /** Claims that the measurement is no further above the bound than the tolerance. */
  public Claim atMost(double bound, double measured) {
    double excess = measured <= bound ? 0 : measured - bound;
    return judge("at most " + show(bound), measured, excess);
  }

  /** Claims that the measurement is no further below the bound than the tolerance. */
  public Claim atLeast(double bound, double measured) {
    double shortfall = measured >= bound ? 0 : bound - measured;
    return judge("at least " + show(bound), measured, shortfall);
  }

  /** Claims something that is not one number; the caller says whether the prediction came true. */
  public Claim holds(String predicted, String measured, boolean cameTrue) {
    if (correction == null) {
      return claim(predicted, measured, cameTrue ? Verdict.REPRODUCED : Verdict.FAILED);
    }
    Double number = correction.number();
    String expected = number == null ? correction.text() : show(number);
    boolean differs = !cameTrue && measured.equals(expected);
    return claim(predicted, measured, differs ? Verdict.DIFFERS : Verdict.FAILED)
        .withNote(explain(correction, expected, cameTrue));
  }

  /** Records that the claim was not tested. */
  public Claim skipped(String why) {
    return claim("", "", Verdict.SKIPPED).withNote(why);
  }

  private Claim judge(String predicted, double measured, double miss) {
    boolean agrees = miss <= tolerance;
    if (correction == null) {
      return claim(predicted, show(measured), agrees ? Verdict.REPRODUCED : Verdict.FAILED)
          .withNote(miss > tolerance ? "off by " + show(miss) : "");
    }
    Double expected = correction.number();
    boolean differs =
        miss > tolerance && expected != null && distance(expected, measured) <= tolerance;
    return claim(predicted, show(measured), differs ? Verdict.DIFFERS : Verdict.FAILED)
        .withNote(explain(correction, expected == null ? null : show(expected), agrees));
  }

  private static String explain(Correction correction, @Nullable String expected, boolean agrees) {
    if (agrees) {
      return "agrees with the paper, although the experiment file says that the paper is off";
    }
    if (expected == null) {
      return "the experiment file says that the paper is off, but not what value to expect";
    }
    return "expected " + expected + " instead: " + correction.why();
  }

  private Claim claim(String predicted, String measured, Verdict verdict) {
    String allowed = reason.isEmpty() && tolerance == 0 ? "" : show(tolerance);
    return new Claim(
        id, experiment, source, statement, predicted, measured, allowed, reason, verdict, "");
  }

  /** Equal infinities are no distance apart, although their difference is NaN. */
  private static double distance(double a, double b) {
    return a == b ? 0 : Math.abs(a - b);
  }

  private static String show(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(SHOWN_DIGITS).stripTrailingZeros();
    boolean plain = rounded.scale() <= 0 && Math.abs(value) < 1e6;
    return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
