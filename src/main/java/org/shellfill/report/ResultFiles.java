package org.shellfill.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;
import org.shellfill.harness.run.Manifest;
import org.shellfill.harness.run.ResultWriter;
import org.shellfill.report.html.Report;

/** The files of a result folder, as the harness asks for them. */
public final class ResultFiles implements ResultWriter {

  @Override
  public void table(Table table, Path folder) throws IOException {
    ArtifactWriter.write(table, folder);
  }

  @Override
  public void figure(Figure figure, Path folder) throws IOException {
    ArtifactWriter.write(figure, folder);
  }

  @Override
  public void overview(List<Manifest> manifests, Path out, Path folder) throws IOException {
    new Report(MarkdownTable::escape).write(manifests, out, folder);
  }
}
