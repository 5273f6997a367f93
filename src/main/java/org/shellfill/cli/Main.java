package org.shellfill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import org.shellfill.bench.Effort;
import org.shellfill.experiment.convergence.Convention;
import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Profile;
import org.shellfill.image.ImageFileException;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.ShellSolver;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.Telea;
import org.shellfill.opencl.OpenClUnavailableException;
import org.shellfill.strip.Precision;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code shellfill} command. */
@Command(
    name = "shellfill",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    description = "Runs shell-based inpainters, and measures them against theory.",
    footer = {
      "  shellfill run                      every standard experiment, at quick sizes",
      "  shellfill run kinking --set mu=10  one experiment, with a parameter changed",
      "  shellfill inpaint photo.png mask.png -o filled.png",
      "  shellfill run --help               more about a command",
      "",
      "Exit status: 0 done; 1 a claim or a run failed; 2 bad input."
    },
    subcommands = {
      RunCommand.class,
      ListCommand.class,
      ExportCommand.class,
      CompareCommand.class,
      DevicesCommand.class,
      StencilCommand.class,
      ConvergeCommand.class,
      InpaintCommand.class,
      SplinesCommand.class,
      BenchCommand.class
    })
public final class Main {

  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"shellfill " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    System.exit(
        Relaunch.ifNeeded(Main.class, arguments).orElseGet(() -> execute(out, err, arguments)));
  }

  /** Runs a command line and gives its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(MethodName.class, Choices.of(MethodName.class))
            .registerConverter(Convention.class, Choices.of(Convention.class))
            .registerConverter(Profile.class, Choices.of(Profile.class))
            .registerConverter(Precision.class, Choices.of(Precision.class))
            .registerConverter(BackendOptions.Kind.class, Choices.of(BackendOptions.Kind.class))
            .registerConverter(ExecutorOptions.Kind.class, Choices.of(ExecutorOptions.Kind.class))
            .registerConverter(InpaintMethod.class, Choices.of(InpaintMethod.class))
            .registerConverter(ShellSolver.Iteration.class, Choices.of(ShellSolver.Iteration.class))
            .registerConverter(
                CoherenceTransport.Tensor.class, Choices.of(CoherenceTransport.Tensor.class))
            .registerConverter(Telea.Weight.class, Choices.of(Telea.Weight.class))
            .registerConverter(Sobolev.Norm.class, Choices.of(Sobolev.Norm.class))
            .registerConverter(Sobolev.Priority.class, Choices.of(Sobolev.Priority.class))
            .registerConverter(Sobolev.Colour.class, Choices.of(Sobolev.Colour.class))
            .registerConverter(Sobolev.Ties.class, Choices.of(Sobolev.Ties.class))
            .registerConverter(Effort.class, Choices.of(Effort.class))
            .registerConverter(
                BenchCommand.SuiteName.class, Choices.of(BenchCommand.SuiteName.class))
            .setParameterExceptionHandler((fault, given) -> refuse(err, explain(fault)))
            .setExecutionExceptionHandler((fault, command, parsed) -> handle(err, fault));
    try {
      return commandLine.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      err.println("shellfill: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static String explain(ParameterException fault) {
    String advice = "see '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      advice = "did you mean '" + unmatched.getSuggestions().get(0) + "'?";
    }
    String message = String.valueOf(fault.getMessage());
    return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1) + "; " + advice;
  }

  /** Anything but bad input is a fault of ours, and keeps its stack trace. */
  private static int handle(PrintWriter err, Exception fault) throws Exception {
    if (fault instanceof BadInputException
        || fault instanceof ImageFileException
        || fault instanceof OpenClUnavailableException) {
      return refuse(err, String.valueOf(fault.getMessage()));
    }
    throw fault;
  }

  private static int refuse(PrintWriter err, String message) {
    err.println("shellfill: " + message);
    return BAD_INPUT;
  }
}
