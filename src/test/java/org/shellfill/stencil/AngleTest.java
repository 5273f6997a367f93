package org.shellfill.stencil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class AngleTest {

  @Property(seed = "1")
  void agreesWithTheLibrarysTrigonometry(@ForAll @DoubleRange(min = -720, max = 720) double angle) {
    assertThat(degrees(angle).sin()).isCloseTo(Math.sin(Math.toRadians(angle)), within(1e-14));
    assertThat(degrees(angle).cos()).isCloseTo(Math.cos(Math.toRadians(angle)), within(1e-14));
  }

  @Test
  void isExactWhereTheLatticeHasASymmetry() {
    assertThat(degrees(90).unit()).isEqualTo(new Offset(0, 1));
    assertThat(degrees(180).unit()).isEqualTo(new Offset(-1, 0));
    assertThat(degrees(45).sin()).isEqualTo(degrees(45).cos()).isEqualTo(-degrees(135).cos());
    assertThat(degrees(150).sin()).isEqualTo(0.5);
  }

  @Test
  void linesAreTakenModuloAHalfTurn() {
    assertThat(Angle.ofLine(new Offset(-1, -1)).degrees()).isCloseTo(45, within(1e-13));
    assertThat(Angle.ofLine(new Offset(-1, 0)).degrees()).isZero();
    assertThat(degrees(-1e-20).asLine().degrees()).isZero();
    assertThat(degrees(179).degreesFromLine(degrees(1))).isEqualTo(2);
  }

  @Test
  void refusesNaN() {
    assertThatIllegalArgumentException().isThrownBy(() -> degrees(Double.NaN));
  }
}
