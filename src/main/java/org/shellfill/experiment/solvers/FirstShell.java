package org.shellfill.experiment.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shellfill.strip.ExactSolver;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Stop;

/**
 * The first shell of a scene, iterated from zero at ω*.
 *
 * @param flat whether the known half is all ones instead, the image that converges most slowly
 */
record FirstShell(Scene scene, boolean flat, Solver solver, Sides sides, int maxSweeps) {

  /**
   * ‖e<sup>(n)</sup>‖∞ / ‖e<sup>(0)</sup>‖∞ for n = 0, 1, …, until it falls below √ε, beyond which
   * rounding would colour a rate.
   */
  double[] errors(StripBackend backend) {
    ShellSystem system = scene.guide().system(scene.size(), sides);
    List<double[]> known = scene.knownRows();
    if (flat) {
      known.forEach(row -> Arrays.fill(row, 1));
    }
    double[] f = system.rightHandSide(known);
    double[] exact = ExactSolver.solve(system, f);
    double[] iterate = new double[f.length];
    double initial = Rows.distance(exact, iterate);
    double floor = Math.sqrt(backend.description().precision().epsilon());
    DoubleStream.Builder errors = DoubleStream.builder().add(1);
    try (RowSolver.Prepared prepared = solver.prepare(system, backend)) {
      for (int sweep = 1; sweep <= maxSweeps; sweep++) {
        iterate = prepared.solve(f, iterate, Stop.after(1)).values();
        double error = Rows.distance(exact, iterate) / initial;
        if (error < floor && sweep > 1) {
          break;
        }
        errors.add(error);
      }
    }
    return errors.build().toArray();
  }

  /** R(e) after so many sweeps (HHS 2018, eq. 33). */
  static double rate(double[] errors, int sweeps) {
    return StrictMath.pow(errors[sweeps], 1.0 / sweeps);
  }

  double norm() {
    return solver.normOf(scene.guide().norms());
  }

  /** Proposition 1 covers Jacobi with either sides, and SOR downwind with Dirichlet sides. */
  boolean isBounded() {
    return solver == Solver.JACOBI || (solver == Solver.SOR && sides == Sides.DIRICHLET);
  }

  /**
   * Whether some pixel never feels the sides. They reach r columns further with each sweep, and
   * fade by ‖J‖ every r columns.
   */
  boolean isLong() {
    double fading = 16 / (1 - scene.guide().norms().jacobi());
    return scene.size() >= scene.guide().radius() * Math.max(4 * maxSweeps, fading);
  }
}
