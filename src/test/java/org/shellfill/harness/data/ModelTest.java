package org.shellfill.harness.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
  private record Run(String method, int radius, double error) {}

  private static final Table RUNS =
      Table.from(
              List.of(
                  new Run("telea", 3, 0.5),
                  new Run("guidefill", 3, Double.POSITIVE_INFINITY),
                  new Run("guidefill", 5, -0.0)))
          .named("runs")
          .text("method", Run::method)
          .integer("radius", Run::radius)
          .real("error", Run::error)
          .build();

  @Test
  void valuesThatAreNotFiniteBecomeEmptyCells() {
    assertThat(RUNS.all().cells("error"))
        .containsExactly(Cell.real(0.5), Cell.empty(), Cell.real(0));
  }

  @Test
  void aSelectionAppliesAndRemembersItsFilters() {
    Selection selection = RUNS.where("method", "guidefill").where("radius", 5);

    assertThat(selection.numbers("error")).containsExactly(0);
    assertThat(selection.filters())
        .extracting(Selection.Filter::column)
        .containsExactly("method", "radius");
  }

  @Test
  void aWrongColumnIsReportedWhereItIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RUNS.where("raduis", 3))
        .withMessageContainingAll("raduis", "[method, radius, error]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Series.line("", RUNS.all(), "method", "error"))
        .withMessageContaining("holds text");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Table.from(List.of(1)).integer("n", n -> n).real("n", n -> n))
        .withMessageContaining("Two columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "../up", "/root", "a/b", "a\\b", "C:x", ".hidden", "a\n"})
  void aNameCannotLeadOutOfItsFolder(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> Figure.named(name));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Table.from(List.of(1)).named(name).integer("n", n -> n).build());
  }

  @Test
  void aHeatMapNeedsOneRowACellOfAnIntegerGrid() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HeatMap.of("", RUNS.all(), "error", "radius", "error"))
        .withMessageContaining("whole numbers");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HeatMap.of("", RUNS.all(), "radius", "radius", "error"))
        .withMessageContaining("[3, 3]");
  }

  @Test
  void impossibleAxesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Axis.log("h").range(0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Axis.linear("h").range(1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Axis.linear("h").tickStep(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plot.of("", Axis.log("h"), Axis.linear("e")).withEqualAspect());
  }

  @Test
  void aFigureListsEachOfItsTablesOnce() {
    Plot plot =
        Plot.of("", Axis.linear("r"), Axis.linear("e"))
            .with(Series.marks("", RUNS.where("radius", 3), "radius", "error"));

    assertThat(Figure.named("f").with(plot, plot).tables()).containsExactly(RUNS);
  }

  @Test
  void noTwoColoursShareAMarker() {
    assertThat(Colour.values()).extracting(Colour::marker).doesNotHaveDuplicates();
  }
}
