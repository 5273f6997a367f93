package org.shellfill.harness.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.shellfill.harness.data.Figure;
import org.shellfill.harness.data.Table;

/**
 * Turns tables and figures into files. Each call gets an empty folder, from which the harness moves
 * the files into place, so a writer need not care about partial writes.
 */
public interface ResultWriter {
  /** Writes {@code NAME.csv}, and any other forms of the table. */
  void table(Table table, Path folder) throws IOException;

  /** Draws the figure. A failure here is only a warning. */
  void figure(Figure figure, Path folder) throws IOException;

  /**
   * Writes files for the top of the output folder, each time its ledger is rebuilt. A failure here
   * is only a warning.
   *
   * @param manifests every experiment in the output folder, by name, failed ones too
   * @param out the output folder, only to be read
   */
  default void overview(List<Manifest> manifests, Path out, Path folder) throws IOException {}
}
