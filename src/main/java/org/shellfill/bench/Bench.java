package org.shellfill.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.report.ArtifactWriter;
import org.shellfill.report.MissingFontsException;

/**
 * Runs a suite under JMH, and writes its results whole or not at all.
 *
 * @param err for progress and warnings
 */
public record Bench(Effort effort, Path out, PrintWriter err) {

  /**
   * Checks the output folder before any work.
   *
   * @throws BenchFailure if JMH or the disk fails
   */
  public Suite.Report run(String name, Suite suite) {
    ResultFolder folder = ResultFolder.at(out);
    try (Workspace workspace = new Workspace()) {
      Suite.Report report = suite.run(new JmhStopwatch(effort, workspace, err));
      write(report, workspace.results());
      BenchManifest.write(name, effort, workspace.results());
      workspace.publishTo(folder);
      return report;
    } catch (IOException e) {
      throw new BenchFailure("cannot write the results for " + out + ": " + e, e);
    }
  }

  private void write(Suite.Report report, Path folder) throws IOException {
    Files.writeString(folder.resolve("verdict.txt"), report.verdict());
    for (Table table : report.tables()) {
      ArtifactWriter.write(table, folder);
    }
    try {
      for (Figure figure : report.figures()) {
        ArtifactWriter.write(figure, folder);
      }
    } catch (MissingFontsException e) {
      err.println("warning: " + e.getMessage());
    }
  }
}
