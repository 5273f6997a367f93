package org.shellfill.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shellfill.bench.Outcome.Timed;

/** The contenders in one comparison that have a time, fastest first. */
public final class Ranking {

  private record Entry(String name, Timed time) {}

  private final List<Entry> entries;

  public Ranking(Map<String, Outcome> outcomes) {
    entries =
        outcomes.entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue() instanceof Timed time
                        ? Stream.of(new Entry(entry.getKey(), time))
                        : Stream.empty())
            .sorted(Comparator.comparingDouble(entry -> entry.time().seconds()))
            .toList();
  }

  /** The fastest, and all whose error bars overlap with its own. */
  private List<String> leaders() {
    return entries.stream()
        .filter(entry -> !entries.get(0).time().clearlyBeats(entry.time()))
        .map(Entry::name)
        .toList();
  }

  /** The winner's name, or who tied. */
  public String verdict() {
    List<String> leaders = leaders();
    return switch (leaders.size()) {
      case 0 -> "none";
      case 1 -> leaders.get(0) + (entries.size() == 1 ? " (unopposed)" : "");
      default -> "tie: " + String.join(", ", leaders);
    };
  }

  /** The verdict as a phrase that can be counted: "sor wins", "a tie" or "no contest". */
  public String result() {
    if (entries.size() < 2) {
      return "no contest";
    }
    return leaders().size() == 1 ? leaders().get(0) + " wins" : "a tie";
  }

  /** A time as a multiple of the fastest. */
  public double ratio(Timed time) {
    return time.seconds() / entries.get(0).time().seconds();
  }

  /**
   * A contender's time with its error and ratio, as "1.25 ± 0.031 ms (12×)", or why it has none.
   */
  public String describe(Outcome outcome) {
    if (!(outcome instanceof Timed time)) {
      return outcome.status();
    }
    List<String> units = List.of("s", "ms", "µs", "ns");
    int unit = 0;
    double scale = 1;
    for (; time.seconds() * scale < 1 && unit < units.size() - 1; unit++) {
      scale *= 1000;
    }
    return "%s ± %s %s (%s×)"
        .formatted(
            round(time.seconds() * scale, 3),
            round(time.error() * scale, 2),
            units.get(unit),
            round(ratio(time), 3));
  }

  private static String round(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
