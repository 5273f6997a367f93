package org.shellfill.strip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Stop;

class BlockScanTest {

  private static ShellSystem system(double mu, int width, Sides sides) {
    return new ShellSystem(
        Method.semiImplicitGuidefill(3, mu).stencil(Angle.degrees(2)), width, sides);
  }

  @Test
  void agreesWithElimination() {
    ScanContract.check(new BlockScan(2), Precision.DOUBLE);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    for (Sides sides : Sides.values()) {
      ShellSystem system = system(2, 70_001, sides);
      double[] f = new Random(1).doubles(system.width()).toArray();
      double[] alone = new BlockScan(1).prepare(system).solve(f, Stop.after(0)).values();
      for (int threads : new int[] {2, 7}) {
        assertThat(new BlockScan(threads).prepare(system).solve(f, Stop.after(0)).values())
            .isEqualTo(alone);
      }
    }
  }

  @Test
  void sixteenTimesTheWidthAddsOneLevelUpAndDown() {
    BlockScan.Cost narrow = new BlockScan(1).cost(system(100, 1024, Sides.PERIODIC));
    BlockScan.Cost wide = new BlockScan(2).cost(system(100, 16_384, Sides.PERIODIC));
    assertThat(narrow).isEqualTo(new BlockScan.Cost(2 * 1024 + 3 * 33, 64 + 33 + 1));
    assertThat(wide.depth()).isEqualTo(narrow.depth() + 32);
  }
}
