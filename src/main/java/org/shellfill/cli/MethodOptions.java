package org.shellfill.cli;

import org.shellfill.experiment.setup.MethodName;
import org.shellfill.experiment.setup.Numbers;
import picocli.CommandLine.Option;

/** The options that choose a method on the strip. */
final class MethodOptions {

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  MethodName name = MethodName.GUIDEFILL;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "In pixels, from 1 to 100. Default: ${DEFAULT-VALUE}.")
  int radius = 3;

  @Option(
      names = "--mu",
      paramLabel = "MU",
      description = "How sharply the weights favour the guide. Default: 100.")
  double mu = 100;

  /** The method with its parameters, for a heading. */
  String describe(String guide) {
    String sized = name.label() + ", r = " + radius;
    String sharpened = name.hasMu() ? sized + ", μ = " + Numbers.show(mu) : sized;
    return name.isGuided() ? sharpened + ", " + guide : sharpened;
  }
}
