package org.shellfill.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.convergence.Convention;
import org.shellfill.experiment.convergence.Refinement;
import org.shellfill.experiment.convergence.Study;
import org.shellfill.experiment.setup.NamedMethod;
import org.shellfill.experiment.setup.Numbers;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import org.shellfill.harness.data.Column;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.run.ProgressDisplay;
import org.shellfill.report.ArtifactWriter;
import org.shellfill.strip.ErrorNorms;
import org.shellfill.strip.ModelProblem;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.Norm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "converge",
    description = "Inpaints the unit square on finer and finer grids, and prints errors and rates.",
    footer = {
      "  shellfill converge --method coherence-transport --mu 10 --angle 20 --s 0.5 --s-prime 0",
      "  shellfill converge --method semi-implicit-guidefill --angle 10 --levels 8..14 --json",
      "  shellfill converge --mu 50 --smooth-field --s 1 --s-prime 1 --backend opencl"
    })
final class ConvergeCommand extends Subcommand {

  private static final double DEFAULT_ANGLE = 90;

  /** A rate is null on the first level, and where the error is rounding noise. */
  private record Row(
      int level,
      double l1,
      double l2,
      double linf,
      @Nullable Double l1Rate,
      @Nullable Double l2Rate,
      @Nullable Double linfRate,
      boolean exact) {}

  private record Alpha(double l1, double l2, double linf) {}

  private record Result(
      String backend,
      String device,
      String precision,
      String convention,
      Alpha alpha,
      List<Row> rows) {}

  @Mixin private MethodOptions method = new MethodOptions();

  @Option(
      names = "--angle",
      paramLabel = "DEG",
      description = "A constant guide, counter-clockwise from the x axis. Default: 90.")
  private @Nullable Double angle;

  @Option(names = "--smooth-field", description = "Follow the guide field of Example 3 instead.")
  private boolean smoothField;

  @Option(
      names = "--s",
      paramLabel = "S",
      description = "The data's regularity everywhere, from 0.05 to 16. Default: 2.")
  private double s = 2;

  @Option(
      names = "--s-prime",
      paramLabel = "SP",
      description = "Its regularity at the step's corners; 0 is a jump. Default: the same as S.")
  private @Nullable Double sPrime;

  @Option(
      names = "--levels",
      paramLabel = "A..B",
      description = "Grids of 2^A to 2^B pixels a side, from 2 to 22. Default: ${DEFAULT-VALUE}.")
  private String levels = "8..12";

  @Option(
      names = "--convention",
      paramLabel = "NAME",
      description = "stated (the default), or published: the set-up fitted to the printed table.")
  private Convention convention = Convention.STATED;

  @Option(names = "--json", description = "Print JSON, in full precision.")
  private boolean json;

  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Override
  public Integer call() throws IOException {
    List<Integer> chosenLevels = Input.checked(this::chosenLevels);
    Study study = study();
    Input.checked(() -> study.problem(ModelProblem.MIN_LEVEL));
    try (StripBackend backend = backendOptions.open()) {
      Refinement refinement = refine(study, chosenLevels, backend);
      if (json) {
        Json.print(result(study, refinement, backend.description()), out());
      } else {
        print(study, refinement, backend);
      }
    }
    return 0;
  }

  private List<Integer> chosenLevels() {
    return Numbers.parse(levels).wholes().stream().map(ModelProblem::requireLevel).toList();
  }

  private Study study() {
    if (smoothField && angle != null) {
      throw new BadInputException("give --angle or --smooth-field, not both");
    }
    return new Study(
        NamedMethod.of(method.name),
        method.radius,
        method.mu,
        smoothField ? null : Objects.requireNonNullElse(angle, DEFAULT_ANGLE),
        s,
        Objects.requireNonNullElse(sPrime, s),
        convention);
  }

  private Refinement refine(Study study, List<Integer> chosenLevels, StripBackend backend) {
    Map<Integer, ErrorNorms> errors = new HashMap<>();
    double work = chosenLevels.stream().mapToDouble(study::cost).sum();
    try (ProgressDisplay display = ProgressDisplay.start("converge", work, err())) {
      for (int level : chosenLevels) {
        errors.put(
            level, backend.errors(study.problem(level), display.part(study.cost(level))::reached));
      }
    }
    return new Refinement(study, errors, backend.description().precision());
  }

  private static Result result(Study study, Refinement refinement, StripBackend.Description on) {
    List<Row> rows =
        refinement.levels().stream()
            .map(
                level ->
                    new Row(
                        level,
                        refinement.error(level, Norm.L1),
                        refinement.error(level, Norm.L2),
                        refinement.error(level, Norm.LINF),
                        orNull(refinement.rate(level, Norm.L1)),
                        orNull(refinement.rate(level, Norm.L2)),
                        orNull(refinement.rate(level, Norm.LINF)),
                        refinement.isExact(level)))
            .toList();
    Alpha alpha = new Alpha(study.alpha(Norm.L1), study.alpha(Norm.L2), study.alpha(Norm.LINF));
    return new Result(
        on.name(),
        on.device(),
        Names.of(on.precision()),
        study.convention().toString(),
        alpha,
        rows);
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  private void print(Study study, Refinement refinement, StripBackend backend) {
    Double guide = study.angle();
    out()
        .println(
            method.describe(
                guide == null ? "smooth field" : "guide at " + Numbers.show(guide) + "°"));
    out()
        .println(
            "s = %s, s′ = %s, %s convention"
                .formatted(Numbers.show(study.s()), Numbers.show(study.sPrime()), convention));
    out().println("on " + BackendOptions.describe(backend));
    out().println();
    Table.Builder<Integer> table =
        Table.from(refinement.levels()).named("errors").integer("level", level -> level);
    for (Norm norm : Norm.values()) {
      String group = norm.label() + ", α = " + Numbers.show(study.alpha(norm));
      table
          .real(
              Column.named(norm + " error").headed("error").under(group).scientific(4),
              level -> refinement.error(level, norm))
          .column(
              Column.named(norm + " rate").headed("rate").under(group).fixed(3),
              level -> refinement.rateCell(level, norm));
    }
    out().print(ArtifactWriter.plainText(table.build()));
  }
}
