package org.shellfill.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses round values to mark on an axis, and their labels. */
final class Ticks {
  /** A mark at a fraction of the axis' length; minor ticks have an empty label. */
  record Tick(double fraction, String label) {
    boolean isMajor() {
      return !label.isEmpty();
    }
  }

  /** A tick step that would give more ticks than this is ignored. */
  private static final int MOST_STEPS = 40;

  private static final int MOST_DECADES_WITH_MINOR_TICKS = 6;
  private static final double SLACK = 1e-9;

  private final Scale scale;
  private final double leastStep;

  /** If {@code wholeNumbers}, as on an axis of levels, no tick falls between two of them. */
  Ticks(Scale scale, boolean wholeNumbers) {
    this.scale = scale;
    this.leastStep = wholeNumbers && scale.length() >= 1 ? 1 : 0;
  }

  /** Ticks with about this many labels at most, unless the axis has a step of its own. */
  List<Tick> atMost(int labels) {
    return scale.isLog() ? logarithmic(labels) : linear(labels);
  }

  private List<Tick> linear(int labels) {
    BigDecimal step =
        ownStep()
            .map(Numeral::decimal)
            .orElseGet(() -> roundStep(Math.max(leastStep, scale.length() / labels)));
    return labelled(multiples(step, scale.start(), scale.end()));
  }

  private List<Tick> logarithmic(int labels) {
    List<BigDecimal> decades = decades(labels);
    List<BigDecimal> majors = decades;
    if (ownStep().isEmpty() && scale.length() < labels && decades.size() < 2) {
      List<BigDecimal> finer = inEveryDecade(1, 2, 5);
      if (finer.size() < 2) {
        double least = StrictMath.pow(10, scale.start());
        double most = StrictMath.pow(10, scale.end());
        return labelled(multiples(roundStep((most - least) / labels), least, most));
      }
      List<BigDecimal> sparser = inEveryDecade(1, 3);
      majors =
          sparser.size() >= 3 || (finer.size() >= labels && sparser.size() == 2) ? sparser : finer;
    }
    List<Tick> ticks = new ArrayList<>(labelled(majors));
    if (scale.length() <= MOST_STEPS) {
      boolean roomy = scale.length() <= MOST_DECADES_WITH_MINOR_TICKS;
      inEveryDecade(IntStream.rangeClosed(1, roomy ? 9 : 1).toArray())
          .forEach(value -> ticks.add(new Tick(scale.fraction(value.doubleValue()), "")));
    }
    return ticks;
  }

  private List<BigDecimal> decades(int labels) {
    double fitting = Math.ceil(scale.length() / labels);
    BigDecimal step =
        ownStep()
            .map(own -> Numeral.decimal(Math.ceil(own)))
            .orElseGet(() -> fitting <= 4 ? Numeral.decimal(fitting) : roundStep(fitting));
    return multiples(step, scale.start(), scale.end()).stream()
        .map(exponent -> BigDecimal.ONE.scaleByPowerOfTen(exponent.intValue()))
        .filter(this::isShown)
        .toList();
  }

  private List<BigDecimal> inEveryDecade(int... mantissas) {
    List<BigDecimal> values = new ArrayList<>();
    for (int exponent = (int) Math.floor(scale.start());
        exponent <= scale.end() + SLACK;
        exponent++) {
      for (int mantissa : mantissas) {
        values.add(BigDecimal.valueOf(mantissa, -exponent));
      }
    }
    return values.stream().filter(this::isShown).toList();
  }

  private boolean isShown(BigDecimal value) {
    double fraction = scale.fraction(value.doubleValue());
    return Double.isFinite(value.doubleValue()) && fraction >= -SLACK && fraction <= 1 + SLACK;
  }

  private Optional<Double> ownStep() {
    return scale.axis().tickStep().stream()
        .filter(step -> scale.length() / step <= MOST_STEPS)
        .boxed()
        .findAny();
  }

  /** One notation serves the whole axis. */
  private List<Tick> labelled(List<BigDecimal> values) {
    double largest =
        values.stream().mapToDouble(value -> Math.abs(value.doubleValue())).max().orElse(1);
    boolean plain =
        scale.isLog()
            ? largest <= 1000 && values.stream().allMatch(value -> value.doubleValue() >= 0.001)
            : largest < 1e6 && largest >= 1e-3;
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value : values) {
      Numeral label = plain ? Numeral.plain(value) : Numeral.scientific(value);
      ticks.add(new Tick(scale.fraction(value.doubleValue()), label.typeset()));
    }
    return ticks;
  }

  private static List<BigDecimal> multiples(BigDecimal step, double from, double to) {
    double slack = SLACK * (to - from);
    BigDecimal last = Numeral.decimal(to + slack);
    BigDecimal first =
        Numeral.decimal(from - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, value -> value.compareTo(last) <= 0, step::add)
        .map(value -> value.signum() == 0 ? BigDecimal.ZERO : value)
        .toList();
  }

  /** The least of 1, 2 and 5 times a power of ten that is no smaller than the given step. */
  private static BigDecimal roundStep(double least) {
    double step = Math.max(least, Double.MIN_NORMAL);
    int exponent = (int) Math.floor(StrictMath.log10(step));
    return IntStream.of(1, 2, 5, 10)
        .mapToObj(mantissa -> BigDecimal.valueOf(mantissa, -exponent).stripTrailingZeros())
        .filter(round -> round.doubleValue() >= step * (1 - SLACK))
        .findFirst()
        .orElseThrow();
  }
}
