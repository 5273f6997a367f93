package org.shellfill.report.notebook;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.run.Manifest;
import org.shellfill.harness.run.ResultFolder;
import org.shellfill.report.ArtifactWriter;

/** Writes one Jupyter notebook an experiment. The same results give the same bytes. */
public final class NotebookExport {
  private NotebookExport() {}

  /**
   * Writes NAME.ipynb for every finished experiment, each whole or not at all.
   *
   * @param force whether to replace notebooks that have changed since they were exported
   * @return the files written
   * @throws BadInputException before anything is written, if the results are incomplete or a
   *     changed notebook is in the way; or if a file cannot be read or written
   */
  public static List<Path> write(ResultFolder results, Path out, boolean force) {
    if (!results.damaged().isEmpty()) {
      throw new BadInputException(results.damaged().get(0) + " is damaged or in another format");
    }
    if (results.finished().isEmpty()) {
      throw new BadInputException("no experiment in " + results.path() + " has finished");
    }
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadInputException("cannot write to " + out + ": it is not a folder");
    }
    try {
      Map<Path, byte[]> notebooks = new LinkedHashMap<>();
      for (Manifest manifest : results.finished()) {
        Path file = out.resolve(manifest.name() + ".ipynb");
        requireReplaceable(file, force);
        Path folder = results.path().resolve(manifest.name());
        notebooks.put(file, ExperimentNotebook.of(manifest, folder, link(out, folder)));
      }
      for (Map.Entry<Path, byte[]> notebook : notebooks.entrySet()) {
        ArtifactWriter.replace(notebook.getKey().toAbsolutePath(), notebook.getValue());
      }
      return List.copyOf(notebooks.keySet());
    } catch (IOException e) {
      String denied = e instanceof AccessDeniedException ? ": permission denied" : "";
      throw new BadInputException("cannot export to " + out + ": " + e.getMessage() + denied, e);
    }
  }

  private static void requireReplaceable(Path file, boolean force) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder; move it, or choose another --out");
    }
    if (!force && Files.exists(file) && !Notebook.isUntouched(Files.readAllBytes(file))) {
      throw new BadInputException(
          file + " is not as it was exported; rename it, choose another --out, or use --force");
    }
  }

  /** Between real paths, since ".." from a linked folder leads to the parent of its target. */
  private static String link(Path out, Path folder) throws IOException {
    Path from = real(out.toAbsolutePath());
    Path to = folder.toRealPath();
    Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return path.toString().replace(File.separatorChar, '/');
  }

  private static Path real(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path)
        ? path.toRealPath()
        : real(parent).resolve(parent.relativize(path)).normalize();
  }
}
