package org.shellfill.experiment.adaptive;

import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.shell.GuidefillBackend;

/**
 * What it takes to fill one row, counted in the shell engine.
 *
 * @param taps the pixels in one average
 * @param reach the distance to the furthest of them
 * @param sorSweeps the sweeps after which a row of noise is settled; 1 for a direct form
 * @param jacobiSweeps the same, if all pixels of a sweep are updated at once
 */
record Cost(int taps, double reach, int sorSweeps, int jacobiSweeps) {

  /** Half an 8-bit grey level, for data from 0 to 1. */
  private static final double SETTLED = 0.5 / 255;

  private static final int MOST_SWEEPS = 1 << 13;

  /** The sides of the image are no part of the model, so only the middle is compared. */
  private static final int COLUMNS_COMPARED = 64;

  static Cost count(Setup setup, GuidefillBackend backend) {
    Scene scene = Scene.of(setup, 1);
    Random random = new Random(1);
    Damage noise = scene.damage((x, y) -> random.nextDouble());
    Tally tally = new Tally(backend);
    Image solved = setup.inpainter().withBackend(tally).inpaint(noise, Execution.on(1)).image();
    if (setup.variant() != Variant.SEMI_IMPLICIT) {
      return new Cost(tally.taps(), tally.reach(), 1, 1);
    }
    Predicate<ShellSolver> settles =
        solver -> {
          Inpainter swept = setup.inpainter().withBackend(backend).withSolver(solver);
          return agree(swept.inpaint(noise, Execution.on(1)).image(), solved, scene.halfWidth());
        };
    return new Cost(
        tally.taps(),
        tally.reach(),
        fewestSweeps(ShellSolver.sor(), settles),
        fewestSweeps(ShellSolver.jacobi(), settles));
  }

  /** Pixels read for each one filled, on one processor. */
  int sequentialReads() {
    return taps * sorSweeps;
  }

  /** The same, with a processor for each pixel of the row. */
  int parallelReads() {
    return taps * jacobiSweeps;
  }

  /** Doubles the count, and then bisects. */
  private static int fewestSweeps(ShellSolver solver, Predicate<ShellSolver> settles) {
    int enough = 1;
    while (!settles.test(solver.withFixedSweeps(enough))) {
      enough *= 2;
      if (enough > MOST_SWEEPS) {
        throw new IllegalStateException("a row had not settled after " + MOST_SWEEPS + " sweeps");
      }
    }
    int tooFew = enough / 2;
    while (enough - tooFew > 1) {
      int sweeps = (tooFew + enough) / 2;
      if (settles.test(solver.withFixedSweeps(sweeps))) {
        enough = sweeps;
      } else {
        tooFew = sweeps;
      }
    }
    return enough;
  }

  private static boolean agree(Image one, Image other, int middle) {
    return IntStream.range(middle - COLUMNS_COMPARED / 2, middle + COLUMNS_COMPARED / 2)
        .allMatch(x -> Math.abs(one.sample(x, 0, 0) - other.sample(x, 0, 0)) <= SETTLED);
  }
}
