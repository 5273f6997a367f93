package org.shellfill.harness.run;

import static java.time.Duration.ZERO;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.shellfill.harness.Progress;
import org.shellfill.harness.run.ProgressDisplay.Pace;

class ProgressDisplayTest {
  private final CountDownLatch halfShown = new CountDownLatch(1);
  private final StringWriter err =
      new StringWriter() {
        @Override
        public void flush() {
          if (toString().contains("50%")) {
            halfShown.countDown();
          }
        }
      };

  private ProgressDisplay halfDone(Pace pace) {
    ProgressDisplay display = new ProgressDisplay("work", 8, new PrintWriter(err), pace);
    display.part(2).reached(1.5);
    Progress large = display.part(4);
    large.reached(0.5);
    large.reached(0.25);
    large.reached(Double.NaN);
    return display;
  }

  @Test
  void shortWorkIsSilent() {
    halfDone(new Pace(true, Duration.ofHours(1), ZERO)).close();
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aLogGetsPlainLinesWeightedByCost() throws InterruptedException {
    ProgressDisplay display = halfDone(new Pace(false, ZERO, ZERO));
    assertThat(halfShown.await(60, SECONDS)).isTrue();
    display.close();
    assertThat(err.toString()).containsPattern("work: 50%, about \\d+ s left").doesNotContain("[");
  }

  @Test
  void aTerminalGetsABarThatIsWiped() throws InterruptedException {
    ProgressDisplay display = halfDone(new Pace(true, ZERO, ZERO));
    assertThat(halfShown.await(60, SECONDS)).isTrue();
    display.close();
    assertThat(err.toString())
        .contains("[==========          ] 50%")
        .endsWith("  \r")
        .doesNotContain("\n");
  }
}
