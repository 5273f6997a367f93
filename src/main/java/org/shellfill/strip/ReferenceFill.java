package org.shellfill.strip;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.strip.solver.Sides;

/** HHS 2018, Algorithm 1 on a strip, where each shell is a row. */
final class ReferenceFill {

  private final Strip strip;

  /** The rows that can still be read, the one just below the current shell first. */
  private final List<double[]> below = new ArrayList<>();

  private int row;
  private List<Stencil> stencils = List.of();
  private @Nullable RowSystem system;

  ReferenceFill(Strip strip) {
    this.strip = strip;
    for (int depth = 0; depth < strip.rule().depth(); depth++) {
      below.add(strip.knownRow(-depth));
    }
  }

  double[] nextRow() {
    row++;
    chooseStencils();
    double[] shell = new double[strip.width()];
    for (int column = 0; column < shell.length; column++) {
      shell[column] = sumOverEarlierShells(column);
    }
    if (system != null) {
      shell = system.solve(shell);
    }
    below.remove(below.size() - 1);
    below.add(0, shell);
    return shell;
  }

  private void chooseStencils() {
    double width = strip.width();
    List<Stencil> chosen = new ArrayList<>();
    for (int column = 0; column < strip.width(); column++) {
      chosen.add(strip.rule().stencilAt(column / width, row / width));
    }
    if (!chosen.equals(stencils)) {
      stencils = chosen;
      system =
          chosen.stream().anyMatch(Stencil::isSemiImplicit)
              ? RowSystem.of(chosen, Sides.PERIODIC)
              : null;
    }
  }

  /** All of eq. 24 for a direct method; f of eq. 16 for a semi-implicit one. */
  private double sumOverEarlierShells(int column) {
    double sum = 0;
    for (Tap tap : stencils.get(column).taps()) {
      if (tap.dy() < 0) {
        double[] source = below.get(-tap.dy() - 1);
        sum += tap.weight() * source[Math.floorMod(column + tap.dx(), source.length)];
      }
    }
    return sum;
  }
}
