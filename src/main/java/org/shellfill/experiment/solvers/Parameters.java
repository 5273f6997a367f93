package org.shellfill.experiment.solvers;

import static org.shellfill.experiment.setup.Keys.check;
import static org.shellfill.experiment.setup.Keys.require;

import java.util.List;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.stencil.Weight;

/**
 * The parameters of a solvers experiment.
 *
 * @param size the side of the image, whose upper half is inpainted
 * @param lineAngle the guide for the error histories and the inpainted line
 * @param matrixSize the side of the assembled iteration matrices
 */
record Parameters(
    int radius,
    double mu,
    int size,
    Numbers angles,
    double lineAngle,
    Numbers sorSweeps,
    Numbers jacobiSweeps,
    int matrixSize,
    Numbers matrixAngles,
    Numbers omegas) {

  Parameters {
    require(radius >= 1 && radius <= 12, "radius", "must be from 1 to 12");
    check("mu", () -> new Weight.Guided(mu));
    require(size >= 64 && size <= 16_384, "size", "must be from 64 to 16384");
    require(matrixSize >= 32 && matrixSize <= 1024, "matrix_size", "must be from 32 to 1024");
    requireAngles("angles", angles);
    requireAngles("line_angle", check("line_angle", () -> Numbers.of(lineAngle)));
    requireAngles("matrix_angles", matrixAngles);
    requireSweeps("sor_sweeps", sorSweeps);
    requireSweeps("jacobi_sweeps", jacobiSweeps);
    require(
        omegas.values().stream().allMatch(omega -> omega > 0 && omega < 2),
        "omegas",
        "each must lie strictly between 0 and 2");
  }

  Guide guide(double degrees) {
    return new Guide(radius, mu, degrees);
  }

  List<Guide> guides(Numbers degrees) {
    return degrees.values().stream().sorted().map(this::guide).toList();
  }

  private static void requireAngles(String key, Numbers angles) {
    require(
        angles.values().stream().allMatch(angle -> angle >= 0.01 && angle <= 179.99),
        key,
        "must be from 0.01 to 179.99 degrees; the row's system is singular at 0 and 180");
  }

  private static void requireSweeps(String key, Numbers sweeps) {
    List<Integer> counts = check(key, sweeps::wholes);
    require(
        counts.size() <= 8 && counts.stream().allMatch(count -> count >= 1 && count <= 100_000),
        key,
        "must be at most 8 counts, each from 1 to 100000");
  }
}
