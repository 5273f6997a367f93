package org.shellfill.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.Telea;
import org.shellfill.inpaint.spline.Spline;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose and tune an inpainter. One that would have no effect is refused. */
final class InpainterOptions {

  /** Each option, with those that it would override. */
  private static final Map<String, List<String>> OVERRIDDEN =
      Map.of(
          "--angle",
          List.of(
              "--splines", "--no-splines", "--kappa", "--sigma", "--rho", "--tensor", "--rounds"),
          "--no-splines",
          List.of("--splines", "--mu", "--adaptive-radius"),
          "--training",
          List.of("--training-band", "--training-all", "--training-nearest"),
          "--training-band",
          List.of("--training-all", "--training-nearest"),
          "--training-all",
          List.of("--training-nearest"),
          "--no-smart-order",
          List.of("--confidence"),
          "--sweeps",
          List.of("--tolerance", "--max-sweeps"));

  @Spec private CommandSpec own;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  InpaintMethod method = InpaintMethod.GUIDEFILL;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description =
          "Of the neighbourhood, in pixels. Default: 3; 5 for coherence-transport; 2 for implicit.")
  @Nullable Integer radius;

  @Option(
      names = "--adaptive-radius",
      paramLabel = "MAX",
      description = "Direct Guidefill: grow the ball up to this radius where the guide is shallow.")
  @Nullable Integer adaptiveRadius;

  @Option(
      names = "--angle",
      paramLabel = "DEG",
      description = "One guide everywhere, counter-clockwise from the x axis. Not for telea.")
  @Nullable Double angle;

  @Option(
      names = "--mu",
      paramLabel = "MU",
      description = "How sharply the weights favour a spline or --angle. Default: 50.")
  @Nullable Double mu;

  @Option(
      names = "--splines",
      paramLabel = "F.svg",
      description =
          "Guidefill, least-blur: follow these splines, and seek no others. A file, or a folder.")
  @Nullable Path splines;

  @Option(names = "--no-splines", description = "Guidefill, least-blur: use no guide at all.")
  boolean noSplines;

  @Option(names = "--no-ghost-pixels", description = "Guidefill: average over the lattice's ball.")
  boolean noGhostPixels;

  @Option(names = "--no-smart-order", description = "Guidefill, least-blur: fill in onion shells.")
  boolean noSmartOrder;

  @Option(
      names = "--confidence",
      paramLabel = "C",
      description = "Guidefill: the share of its weight that a pixel waits for. Default: 0.05.")
  @Nullable Double confidence;

  @Option(names = "--no-tracking", description = "Guidefill: scan the whole image for each shell.")
  boolean noTracking;

  @Option(
      names = "--max-shells",
      paramLabel = "N",
      description = "Guidefill: stop after this many shells.")
  @Nullable Integer maxShells;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Semi-implicit: sor (the default) or jacobi. OpenCL has only jacobi.")
  ShellSolver.@Nullable Iteration solver;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Semi-implicit: the change, in grey levels, that ends the sweeps. Default: 1e-9."
              + " Implicit: the error that ends the last solve. Default: 0.001.")
  @Nullable Double tolerance;

  @Option(
      names = "--max-sweeps",
      paramLabel = "N",
      description = "Semi-implicit: the most sweeps for a shell. Default: 5000.")
  @Nullable Integer maxSweeps;

  @Option(
      names = "--sweeps",
      paramLabel = "N",
      description = "Semi-implicit: exactly this many sweeps for each shell.")
  @Nullable Integer sweeps;

  @Option(
      names = "--kappa",
      paramLabel = "K",
      description = "Coherence transport and implicit: the sharpness. Defaults: 25 and 8.")
  @Nullable Double kappa;

  @Option(
      names = "--sigma",
      paramLabel = "S",
      description =
          "Coherence transport and implicit: the scale of pre-smoothing. Defaults: 1.4 and 1.")
  @Nullable Double sigma;

  @Option(
      names = "--rho",
      paramLabel = "RHO",
      description =
          "Coherence transport and implicit: the scale of post-smoothing. Defaults: 4 and 5.")
  @Nullable Double rho;

  @Option(
      names = "--tensor",
      paramLabel = "NAME",
      description = "Coherence transport: modified (the default) or unmodified.")
  CoherenceTransport.@Nullable Tensor tensor;

  @Option(
      names = "--adapted-distance",
      paramLabel = "GAMMA",
      description = "Coherence transport: fill from where the guide points inwards; 0 < GAMMA < 1.")
  @Nullable Double gamma;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Implicit: how often the guide is found anew from the fill. Default: 4.")
  @Nullable Integer rounds;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Implicit: the most iterations for a solve. Default: 200.")
  @Nullable Integer maxIterations;

  @Option(names = "--no-gradient", description = "Telea: leave out the gradient term.")
  boolean noGradient;

  @Option(
      names = "--weight",
      paramLabel = "NAME",
      description = "Telea: direction-distance-level (the default) or simplest.")
  Telea.@Nullable Weight weight;

  @Mixin ExemplarOptions exemplars = new ExemplarOptions();

  /** Refuses options that the method lacks, that clash, or whose values are out of range. */
  void check() {
    List<String> given =
        own.options().stream()
            .map(OptionSpec::longestName)
            .filter(name -> !name.equals("--method"))
            .filter(command.commandLine().getParseResult()::hasMatchedOption)
            .toList();
    for (String option : given) {
      if (!method.has(option)) {
        throw new BadInputException(
            method + " has no " + option + "; see 'shellfill inpaint --help'");
      }
    }
    for (String option : given) {
      for (String other : OVERRIDDEN.getOrDefault(option, List.of())) {
        if (given.contains(other)) {
          throw new BadInputException(other + " has no effect with " + option + "; leave one out");
        }
      }
    }
    inpainter(null, InpaintBackend.cpu());
  }

  Inpainter inpainter(@Nullable List<Spline> drawn, InpaintBackend backend) {
    return Input.checked(() -> method.create(this, drawn, backend));
  }
}
