package org.shellfill.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MaskTest {

  private static final Size SIZE = new Size(7, 5);

  @Test
  void runsEndWithTheirRow() {
    List<List<Integer>> runs = new ArrayList<>();
    Mask.of(SIZE, (x, y) -> y == 1 ? x >= 5 : y == 2 || (y == 3 && x < 2))
        .forEachRun((y, from, to) -> runs.add(List.of(y, from, to)));
    assertThat(runs).containsExactly(List.of(1, 5, 7), List.of(2, 0, 7), List.of(3, 0, 2));
  }

  @Test
  void dilationAddsADiscAndStopsAtTheEdges() {
    Mask dot = Mask.of(SIZE, (x, y) -> x == 6 && y == 1);
    assertThat(dot.dilated(2.3))
        .isEqualTo(Mask.of(SIZE, (x, y) -> Math.hypot(x - 6, y - 1) <= 2.3));
    assertThat(dot.dilated(0)).isEqualTo(dot);
    assertThat(dot.dilated(1e12)).isEqualTo(Mask.empty(SIZE).inverted());
  }
}
