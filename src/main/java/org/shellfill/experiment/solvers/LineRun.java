package org.shellfill.experiment.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.Progress;
import org.shellfill.harness.data.Colour;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;
import org.shellfill.strip.ExactSolver;
import org.shellfill.strip.StripBackend;
import org.shellfill.strip.solver.RowSolver;
import org.shellfill.strip.solver.ShellSystem;
import org.shellfill.strip.solver.Sides;
import org.shellfill.strip.solver.Solution;
import org.shellfill.strip.solver.Stop;

/** One inpainting of a scene's whole upper half, shell by shell, with Dirichlet sides. */
record LineRun(Scene scene, Kind kind, int sweeps) {

  static final int KNOWN_ROWS_SHOWN = 12;
  static final int FULL_INK = 255;

  private static final int MOST_COLUMNS_SHOWN = 400;
  private static final int MOST_ROWS_SHOWN = 150;

  /** Fainter ink is dropped before it decays to subnormal numbers, which are very slow. */
  private static final double FAINTEST = 1e-20;

  /** How a shell is filled. Iterations start from zero, unless the name says otherwise. */
  enum Kind {
    GUIDEFILL,
    EXACT,
    SOR,
    JACOBI,
    JACOBI_FROM_GUIDEFILL
  }

  /**
   * What became of the line.
   *
   * @param difference the largest in any pixel from solving every shell exactly
   * @param residual the largest that the solver reported for any shell
   * @param ink the sum of each shell
   * @param preview the rows that the line crosses, bottom first, reduced, from 0 to {@link
   *     #FULL_INK}
   */
  @SuppressWarnings("ArrayRecordComponent") // Only stored and read, never compared.
  record Result(double difference, double residual, double[] ink, int[][] preview) {}

  Result inpaint(StripBackend backend, Progress progress) {
    ShellSystem system = scene.guide().system(scene.size(), Sides.DIRICHLET);
    ShellSystem direct =
        kind == Kind.GUIDEFILL || kind == Kind.JACOBI_FROM_GUIDEFILL ? guidefill() : null;
    RowSolver.Prepared exact = new ExactSolver().prepare(system);
    List<double[]> below = new ArrayList<>(scene.knownRows());
    List<double[]> exactBelow = new ArrayList<>(below);
    List<int[]> preview = knownPreview();
    double[] ink = new double[scene.shells()];
    double difference = 0;
    double residual = 0;
    try (RowSolver.Prepared solver = prepare(system, backend)) {
      for (int shell = 0; shell < ink.length; shell++) {
        double[] guess = direct == null ? new double[scene.size()] : direct.rightHandSide(below);
        Solution row = solver.solve(system.rightHandSide(below), guess, Stop.after(sweeps));
        push(below, row.values());
        push(exactBelow, exact.solve(system.rightHandSide(exactBelow), Stop.after(0)).values());
        difference = Math.max(difference, Rows.distance(below.get(0), exactBelow.get(0)));
        residual = Math.max(residual, row.residual());
        ink[shell] = Arrays.stream(row.values()).sum();
        if (shell < shellsShown() && shell % rowStep() == 0) {
          preview.add(reduce(row.values()));
        }
        progress.reached((shell + 1.0) / ink.length);
      }
    }
    return new Result(difference, residual, ink, preview.toArray(int[][]::new));
  }

  private ShellSystem guidefill() {
    Guide guide = scene.guide();
    Stencil stencil = Method.guidefill(guide.radius(), guide.mu()).stencil(guide.angle());
    return new ShellSystem(stencil, scene.size(), Sides.DIRICHLET);
  }

  /** Direct Guidefill is the guess alone, with no sweep. */
  private RowSolver.Prepared prepare(ShellSystem system, StripBackend backend) {
    return switch (kind) {
      case EXACT -> new ExactSolver().prepare(system);
      case GUIDEFILL, SOR -> Solver.SOR.prepare(system, backend);
      case JACOBI, JACOBI_FROM_GUIDEFILL -> Solver.JACOBI.prepare(system, backend);
    };
  }

  private static void push(List<double[]> below, double[] row) {
    for (int column = 0; column < row.length; column++) {
      row[column] = Math.abs(row[column]) < FAINTEST ? 0 : row[column];
    }
    below.remove(below.size() - 1);
    below.add(0, row);
  }

  /** A little more than the line takes to leave by the side. */
  int shellsShown() {
    Angle angle = scene.guide().angle();
    return (int) Math.min(scene.shells(), 10 + scene.size() * angle.sin() / Math.abs(angle.cos()));
  }

  private int rowStep() {
    return 1 + (shellsShown() - 1) / MOST_ROWS_SHOWN;
  }

  private List<int[]> knownPreview() {
    List<int[]> rows = new ArrayList<>();
    for (int depth = KNOWN_ROWS_SHOWN - 1; depth >= 0; depth--) {
      rows.add(reduce(scene.knownRow(-depth * rowStep())));
    }
    return rows;
  }

  private int[] reduce(double[] row) {
    int step = 1 + (row.length - 1) / MOST_COLUMNS_SHOWN;
    return IntStream.range(0, row.length / step)
        .mapToDouble(block -> Arrays.stream(row, block * step, (block + 1) * step).sum() / step)
        .mapToInt(mean -> (int) Math.round(FULL_INK * mean))
        .toArray();
  }

  String label() {
    return switch (kind) {
      case GUIDEFILL -> "Guidefill";
      case EXACT -> "Exact solve";
      case SOR -> "SOR, " + sweeps + " sweeps";
      case JACOBI -> "Jacobi, " + sweeps + " sweeps";
      case JACOBI_FROM_GUIDEFILL -> "Jacobi from Guidefill, " + sweeps + " sweeps";
    };
  }

  Colour colour() {
    return switch (kind) {
      case GUIDEFILL -> MethodName.GUIDEFILL.colour();
      case EXACT -> MethodName.SEMI_IMPLICIT_GUIDEFILL.colour();
      case SOR -> Solver.SOR.colour;
      case JACOBI, JACOBI_FROM_GUIDEFILL -> Solver.JACOBI.colour;
    };
  }
}
