package org.shellfill.inpaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shellfill.stencil.Angle.degrees;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.stencil.Method;
import org.shellfill.strip.ReferenceBackend;
import org.shellfill.strip.Rule;
import org.shellfill.strip.Strip;

/** On a strip the engine is the model problem, so the theory is about this code. */
class GuidefillStripTest {

  /** So wide that the sides, periodic only in the model, leave no trace in the middle. */
  private static final int WIDTH = 600;

  private static final int ROWS = 4;
  private static final int KNOWN_ROWS = 6;
  private static final double ROUNDING = 1e-13;
  private static final double[] NOISE = new Random(1).doubles(WIDTH * KNOWN_ROWS).toArray();

  @ParameterizedTest
  @CsvSource({
    "3, 50, 73",
    "3, 100, 2",
    "3, 100, 30",
    "3, 1e6, 10",
    "3, 0, 90",
    "3, 0, 33",
    "3, 0.5, 40",
    "3, 3, 160",
    "2, 10, 45",
    "5, 10, 117",
    "3, 50, 0",
    "1, 5, 90",
    "3, 50, -60"
  })
  void theDirectFormMatchesTheReference(int radius, double mu, double angle) {
    assertMatches(Guidefill.direct(), Method.guidefill(radius, mu), mu, angle);
  }

  @Test
  void withoutGhostPixelsItHasTheStencilOfCoherenceTransport() {
    Guidefill lattice = Guidefill.direct().withGhostPixels(false);
    assertMatches(lattice, Method.coherenceTransport(3, 50), 50, 73);
    assertMatches(lattice, Method.coherenceTransport(4, 2), 2, 20);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 50, 73",
    "3, 100, 15",
    "3, 100, 165",
    "3, 100, 30",
    "3, 0, 90",
    "3, 0, 33",
    "3, 0.5, 40",
    "3, 3, 160",
    "5, 10, 117",
    "1, 5, 60"
  })
  void theSemiImplicitFormMatchesTheReference(int radius, double mu, double angle) {
    for (ShellSolver solver : new ShellSolver[] {ShellSolver.sor(), ShellSolver.jacobi()}) {
      assertMatches(
          Guidefill.semiImplicit().withSolver(solver.withTolerance(1e-14)),
          Method.semiImplicitGuidefill(radius, mu),
          mu,
          angle);
    }
  }

  private static void assertMatches(Guidefill form, Method method, double mu, double angle) {
    Size size = new Size(WIDTH, ROWS + KNOWN_ROWS);
    Image image =
        Image.of(
            size, Channels.GREY, SampleType.FLOAT64, (x, y, c) -> y < ROWS ? 9 : at(x, ROWS - y));
    Image filled =
        form.withRadius(method.radius())
            .withMu(mu)
            .withConstantGuide(degrees(angle))
            .withSmartOrder(false)
            .inpaint(new Damage(image, Mask.of(size, (x, y) -> y < ROWS)))
            .image();

    Strip strip =
        new Strip(WIDTH, new Rule.Uniform(method.stencil(degrees(angle))), GuidefillStripTest::at);
    double[] expected = new ReferenceBackend().fill(strip, ROWS).get(0);
    for (int x = WIDTH / 2 - 20; x < WIDTH / 2 + 20; x++) {
      assertThat(filled.sample(x, 0, 0)).isCloseTo(expected[x], within(ROUNDING));
    }
  }

  private static double at(int column, int row) {
    return NOISE[-row * WIDTH + column];
  }
}
