package org.shellfill.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.shellfill.bench.Bench;
import org.shellfill.bench.BenchFailure;
import org.shellfill.bench.Effort;
import org.shellfill.bench.Request;
import org.shellfill.bench.Suite;
import org.shellfill.bench.exemplar.ExemplarSuite;
import org.shellfill.bench.inpaint.InpaintSuite;
import org.shellfill.bench.solvers.SolverSuite;
import org.shellfill.bench.strip.StripSuite;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Times solvers with JMH, checks their answers, and says which wins where.",
    footer = {
      "  shellfill bench solvers                   about two minutes; keep the machine quiet",
      "  shellfill bench solvers --effort quick    a first look, in seconds",
      "  shellfill bench solvers --angles 1,5 --sizes 4096 --accuracy 1e-8 --effort thorough",
      "  shellfill bench solvers --only jacobi,sor --out my-timings",
      "  shellfill bench strip --only cpu --sizes 65536 --effort quick"
    })
final class BenchCommand extends Subcommand {

  enum SuiteName {
    SOLVERS,
    STRIP,
    INPAINT,
    EXEMPLAR
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SUITE",
      description =
          "solvers (the default): Jacobi, SOR and a parallel scan, on the CPU and OpenCL."
              + " strip: time a pixel on each back end, in squares whose sides are --sizes."
              + " inpaint: the shell methods on whole frames, beside OpenCV if it is installed."
              + " exemplar: the exemplar methods on one hole, on cpu and opencl, in images whose sides are --sizes.")
  private SuiteName name = SuiteName.SOLVERS;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: results/bench/SUITE.")
  private @Nullable Path out;

  @Option(
      names = "--effort",
      paramLabel = "NAME",
      description =
          "quick (rough, and by default only 2°, size 1024 and 1e-10), standard (the default) or"
              + " thorough (steadier, and about seven times as long).")
  private Effort effort = Effort.STANDARD;

  @Option(
      names = "--sizes",
      paramLabel = "N",
      split = ",",
      description = "Pixels in a shell, from 16 to 4194304. Default: 1024,65536.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--angles",
      paramLabel = "DEG",
      split = ",",
      description = "Of the guide, above 0 and below 180. Default: 2,20.")
  private List<Double> angles = new ArrayList<>();

  @Option(
      names = "--accuracy",
      paramLabel = "ERROR",
      split = ",",
      description = "Largest errors to reach, from 1e-14 to 0.1. Default: 1e-3,1e-6,1e-10.")
  private List<Double> accuracies = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description =
          "Of jacobi, jacobi-opencl, sor, scheduled-jacobi, scan and scan-opencl."
              + " Default: all that this machine can run.")
  private List<String> contenders = new ArrayList<>();

  @Option(
      names = "--device",
      paramLabel = "N",
      description = "For OpenCL: a number from 'shellfill devices'. Default: the first GPU.")
  private @Nullable Integer device;

  @Option(names = "--image", paramLabel = "FILE", description = "For exemplar: your own texture.")
  private @Nullable Path image;

  @Override
  public Integer call() {
    String suiteName = Names.of(name);
    Path folder = Objects.requireNonNullElse(out, Path.of("results", "bench", suiteName));
    try {
      Suite.Report report = new Bench(effort, folder, err()).run(suiteName, suite());
      out().print(report.verdict());
      out().println("Results are in " + folder);
      return report.failed() ? Main.FAILED : 0;
    } catch (BenchFailure e) {
      err().println("shellfill: " + e.getMessage());
      return Main.FAILED;
    }
  }

  private Suite suite() {
    if (image != null && name != SuiteName.EXEMPLAR) {
      throw new BadInputException("only the exemplar suite takes --image");
    }
    OptionalInt index = device == null ? OptionalInt.empty() : OptionalInt.of(device);
    Request request = new Request(effort, contenders, sizes, angles, accuracies, index);
    return switch (name) {
      case SOLVERS -> new SolverSuite(request, err());
      case STRIP -> new StripSuite(request);
      case INPAINT -> new InpaintSuite(request);
      case EXEMPLAR -> new ExemplarSuite(request, Optional.ofNullable(image), err());
    };
  }
}
