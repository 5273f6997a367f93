package org.shellfill.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.Names;
import org.shellfill.harness.run.ResultFolder;
import org.shellfill.report.compare.Comparison;
import org.shellfill.report.compare.Tolerance;
import org.shellfill.strip.Precision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Shows which numbers and verdicts moved between two result folders.",
    footer = {
      "  shellfill compare results/paper my-results",
      "  shellfill compare before after --tolerance 0 --absolute-tolerance 0",
      "",
      "Exit status: 0 all agree; 1 something moved or is damaged; 2 nothing to compare."
    })
final class CompareCommand extends Subcommand {

  @Parameters(
      index = "0..1",
      arity = "2",
      paramLabel = "A B",
      hideParamSyntax = true,
      description = "Two result folders.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "Relative. Default: 1e-5, or 1e-2 if a run is in single precision.")
  private @Nullable Double relative;

  @Option(
      names = "--absolute-tolerance",
      paramLabel = "X",
      description = "Added to that. Default: 1e-7, or 1e-3 if a run is in single precision.")
  private @Nullable Double absolute;

  @Override
  public Integer call() {
    ResultFolder a = ResultFolder.read(folders.get(0));
    ResultFolder b = ResultFolder.read(folders.get(1));
    Tolerance tolerance = tolerance(a, b);
    Comparison comparison = Comparison.of(a, b, tolerance);
    out().println("A is " + a.path() + ", B is " + b.path() + "; tolerance: " + tolerance);
    comparison.lines().forEach(out()::println);
    String verdict = comparison.differs() ? "The results differ" : "The results agree";
    out().println(verdict + "; " + comparison.numbers() + " numbers were compared.");
    return comparison.differs() ? Main.FAILED : 0;
  }

  private Tolerance tolerance(ResultFolder a, ResultFolder b) {
    boolean single =
        Stream.concat(a.finished().stream(), b.finished().stream())
            .filter(
                run -> a.experiment(run.name()).isPresent() && b.experiment(run.name()).isPresent())
            .anyMatch(run -> run.precision().equals(Names.of(Precision.SINGLE)));
    Tolerance usual = single ? Tolerance.SINGLE_PRECISION : Tolerance.DOUBLE_PRECISION;
    return Input.checked(
        () ->
            new Tolerance(
                requireNonNullElse(relative, usual.relative()),
                requireNonNullElse(absolute, usual.absolute())));
  }
}
