package org.shellfill.cli;

import java.util.Arrays;
import org.shellfill.experiment.Catalogue;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.report.ArtifactWriter;
import picocli.CommandLine.Command;

@Command(
    name = "list",
    description = "Lists the standard experiments.",
    footer = {"  shellfill list", "  shellfill run kinking    runs one of them"})
final class ListCommand extends Subcommand {

  @Override
  public Integer call() {
    Table experiments =
        Table.from(Arrays.stream(Catalogue.values()).map(Catalogue::standardFile).toList())
            .named("experiments")
            .text("name", ExperimentFile::name)
            .text("title", ExperimentFile::title)
            .text("source", ExperimentFile::source)
            .build();
    out().print(ArtifactWriter.plainText(experiments));
    return 0;
  }
}
