package org.shellfill.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.run.ResultFolder;
import org.shellfill.report.notebook.NotebookExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes one Jupyter notebook an experiment, from a result folder.",
    footer = {"  shellfill export", "  shellfill export my-results --out my-notebooks"})
final class ExportCommand extends Subcommand {

  @Parameters(
      arity = "0..1",
      paramLabel = "RESULTS",
      description = "Default: results/paper if it exists, or else results/quick.")
  private @Nullable Path results;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: notebooks-export.")
  private Path out = Path.of("notebooks-export");

  @Option(names = "--force", description = "Replace notebooks even if they have been changed.")
  private boolean force;

  @Override
  public Integer call() {
    ResultFolder folder = ResultFolder.read(results == null ? standardResults() : results);
    NotebookExport.write(folder, out, force).forEach(out()::println);
    for (String name : folder.failed()) {
      String outcome =
          folder.experiment(name).isPresent()
              ? "its notebook shows an earlier one"
              : "it has no notebook";
      err().println("shellfill: the latest run of " + name + " could not finish, so " + outcome);
    }
    return folder.failed().isEmpty() ? 0 : Main.FAILED;
  }

  private static Path standardResults() {
    Path paper = Path.of("results", "paper");
    return Files.isDirectory(paper) ? paper : Path.of("results", "quick");
  }
}
