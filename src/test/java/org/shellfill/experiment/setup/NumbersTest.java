package org.shellfill.experiment.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {

  @Test
  void aRangeIncludesBothEndsAndCountsInDecimal() {
    assertThat(Numbers.parse("8..10").wholes()).containsExactly(8, 9, 10);
    assertThat(Numbers.parse("0..0.3 step 0.1").values()).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(Numbers.parse(" 15 ").wholes()).containsExactly(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12..8", "8-12", "0..1 step 0", "0..99999999999"})
  void refusesWhatIsNoRange(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Numbers.parse(text));
  }
}
