package org.shellfill.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.shellfill.harness.data.Axis;
import org.shellfill.report.Ticks.Tick;

class TicksTest {
  private static final Axis LINEAR = Axis.linear("x");
  private static final Axis LOG = Axis.log("x");

  @Test
  void linearTicksAreRoundOrFollowTheGivenStep() {
    assertThat(labels(LINEAR, -0.1, 0.3)).containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
    assertThat(labels(LINEAR.tickStep(45), 0, 180)).containsExactly("0", "45", "90", "135", "180");
    assertThat(labels(LINEAR.tickStep(1e-30), 0, 5)).hasSize(6);
  }

  @Test
  void logTicksSuitTheNumberOfDecades() {
    assertThat(labels(LOG, 1e-5, 1e-3)).containsExactly("10⁻⁵", "10⁻⁴", "10⁻³");
    assertThat(labels(LOG, 1e-16, 1)).containsExactly("10⁻¹⁶", "10⁻¹²", "10⁻⁸", "10⁻⁴", "10⁰");
    assertThat(labels(LOG, 0.15, 1.5)).containsExactly("0.2", "0.5", "1");
    assertThat(labels(LOG, 2.9, 4.1)).containsExactly("3.0", "3.5", "4.0");
  }

  @Test
  void wholeNumbersGetNoFractionalTicks() {
    Ticks ticks = new Ticks(Scale.fit(LINEAR, DoubleStream.of(8, 10)), true);

    assertThat(ticks.atMost(8)).extracting(Tick::label).containsExactly("8", "9", "10");
  }

  @Property(seed = "3", tries = 500)
  void anyRangeGetsAFewDistinctLabelsInsideIt(
      @ForAll boolean log,
      @ForAll @IntRange(min = -2800, max = 2800) int start,
      @ForAll @IntRange(min = -200, max = 200) int spread) {
    double least = Math.pow(10, start / 10.0);
    double most = least * (1 + Math.pow(10, spread / 10.0));
    Scale scale = Scale.fit(log ? LOG : LINEAR, DoubleStream.of(least, most));
    List<Tick> ticks = new Ticks(scale, false).atMost(6).stream().filter(Tick::isMajor).toList();

    assertThat(ticks).extracting(Tick::label).doesNotHaveDuplicates().hasSizeBetween(2, 7);
    assertThat(ticks).allSatisfy(tick -> assertThat(tick.fraction()).isBetween(-1e-6, 1 + 1e-6));
  }

  private static List<String> labels(Axis axis, double least, double most) {
    Ticks ticks = new Ticks(Scale.fit(axis, DoubleStream.of(least, most)), false);
    return ticks.atMost(5).stream().filter(Tick::isMajor).map(Tick::label).toList();
  }
}
