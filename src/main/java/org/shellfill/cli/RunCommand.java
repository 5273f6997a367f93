package org.shellfill.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shellfill.experiment.Catalogue;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import org.shellfill.harness.Profile;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.file.Overrides;
import org.shellfill.harness.run.BackendInfo;
import org.shellfill.harness.run.Harness;
import org.shellfill.harness.run.PlannedExperiment;
import org.shellfill.harness.run.RunOptions;
import org.shellfill.harness.run.RunSummary;
import org.shellfill.harness.run.Share;
import org.shellfill.report.ResultFiles;
import org.shellfill.strip.StripBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs experiments, and writes their tables, figures and verdicts.",
    footer = {
      "  shellfill run",
      "  shellfill run convergence-table --profile paper",
      "  shellfill run kinking --set radius=4,7 --set angles=0..90 --backend opencl",
      "  shellfill run experiments/examples/own-stencil.toml --out my-results",
      "  shellfill run convergence-table --profile deep --executor slurm --sbatch=--time=4:00:00"
    })
final class RunCommand extends Subcommand {

  @Parameters(
      paramLabel = "NAME|FILE.toml",
      description = "Standard experiments, or files of your own. Default: all standard ones.")
  private List<String> requested = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "quick (the default), paper (the papers' sizes) or deep (beyond them).")
  private Profile profile = Profile.QUICK;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/PROFILE.")
  private @Nullable Path out;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a parameter; NAME.KEY changes it in one experiment only.")
  private List<String> overrides = new ArrayList<>();

  @Option(names = "--force", description = "Measure every point again, even if it is cached.")
  private boolean force;

  @Option(names = "--dry-run", description = "Check the input and count the points; write nothing.")
  private boolean dryRun;

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Default: .cache in the output folder.")
  private @Nullable Path cache;

  @Mixin private BackendOptions backendOptions = new BackendOptions();

  @Mixin private ExecutorOptions executor = new ExecutorOptions();

  @Override
  public Integer call() throws IOException {
    List<String> names =
        requested.isEmpty() ? Catalogue.names() : requested.stream().distinct().toList();
    List<ExperimentFile> files =
        Overrides.apply(overrides, names.stream().map(this::load).toList());
    try (StripBackend backend = backendOptions.open()) {
      List<PlannedExperiment> plans = new ArrayList<>();
      for (int index = 0; index < files.size(); index++) {
        ExperimentFile file = files.get(index);
        String command = RepeatCommand.of(names.get(index), file, backend.description());
        plans.add(new PlannedExperiment(file, Catalogue.plan(file, backend), command));
      }
      RunOptions here = options(backend);
      if (executor.share().isPresent()) {
        Share.measure(executor.share().get(), plans, here);
        return 0;
      }
      RunOptions options =
          executor.cluster(taskArguments(names, here, backend)).map(here::withCluster).orElse(here);
      RunSummary summary = Harness.run(plans, options, new ResultFiles(), err());
      SummaryPrinter printer = new SummaryPrinter(summary, out());
      if (dryRun) {
        printer.printPlan();
      } else {
        printer.printVerdicts(BackendOptions.describe(backend));
      }
      return summary.failed() ? Main.FAILED : 0;
    }
  }

  /** The command line with which a cluster's task plans the same points. */
  private List<String> taskArguments(List<String> names, RunOptions options, StripBackend backend) {
    List<String> arguments = new ArrayList<>(List.of("run"));
    arguments.addAll(names);
    arguments.addAll(List.of("--profile=" + profile, "--cache=" + options.cache()));
    overrides.forEach(override -> arguments.add("--set=" + override));
    arguments.addAll(backendOptions.pinnedTo(backend.description()));
    return arguments;
  }

  private ExperimentFile load(String name) {
    return Catalogue.named(name)
        .map(Catalogue::standardFile)
        .orElseGet(() -> readOwn(name))
        .withProfile(profile);
  }

  private static ExperimentFile readOwn(String name) {
    Path path = Input.checked(() -> Path.of(name));
    if (!name.toLowerCase(Locale.ROOT).endsWith(".toml") && !Files.exists(path)) {
      throw new BadInputException(
          "unknown experiment '%s'; name a .toml file, or one of %s"
              .formatted(name, String.join(", ", Catalogue.names())));
    }
    return ExperimentFile.read(path);
  }

  private RunOptions options(StripBackend backend) {
    StripBackend.Description on = backend.description();
    RunOptions options =
        RunOptions.of(
                Objects.requireNonNullElse(out, Path.of("results", profile.toString())),
                BackendInfo.of(on.name(), on.device(), Names.of(on.precision())))
            .withThreads(backendOptions.threads())
            .withForce(force)
            .withDryRun(dryRun);
    return cache == null ? options : options.withCache(cache);
  }
}
