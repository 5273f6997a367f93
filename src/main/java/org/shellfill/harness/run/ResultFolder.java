package org.shellfill.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shellfill.harness.BadInputException;

/**
 * An output folder, read back.
 *
 * @param finished the experiments that have results, by name
 * @param failed the names of those whose latest run could not finish
 * @param damaged the manifests that cannot be read
 */
public record ResultFolder(
    Path path, List<Manifest> finished, List<String> failed, List<Path> damaged) {
  private static final String FAILED = ".failed.json";

  /**
   * Reads the manifests. A copy of an experiment's folder under another name does not count.
   *
   * @throws BadInputException if the folder holds no results
   */
  public static ResultFolder read(Path path) {
    if (!Files.isDirectory(path)) {
      throw new BadInputException("there is no folder " + path + "; 'shellfill run' makes results");
    }
    if (Files.exists(path.resolve(Manifest.FILE_NAME))) {
      throw new BadInputException(path + " holds one experiment; name the folder above it");
    }
    try {
      ResultFolder folder = scan(path);
      if (folder.finished.isEmpty() && folder.failed.isEmpty() && folder.damaged.isEmpty()) {
        throw new BadInputException(path + " holds no results; 'shellfill run' makes them");
      }
      return folder;
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path + ": " + Folders.reason(e), e);
    }
  }

  private static ResultFolder scan(Path path) throws IOException {
    List<Manifest> finished = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    List<Path> damaged = new ArrayList<>();
    for (Path entry : Folders.list(path)) {
      String name = Folders.name(entry);
      Path file = entry.resolve(Manifest.FILE_NAME);
      if (name.endsWith(FAILED)) {
        failed.add(name.substring(0, name.length() - FAILED.length()));
      } else if (!name.startsWith(".") && Files.exists(file)) {
        Optional<Manifest> manifest = Manifest.read(file).filter(ResultFolder::staysInside);
        if (manifest.isEmpty()) {
          damaged.add(file);
        }
        manifest.filter(found -> name.equals(found.name())).ifPresent(finished::add);
      }
    }
    return new ResultFolder(path, List.copyOf(finished), List.copyOf(failed), List.copyOf(damaged));
  }

  private static boolean staysInside(Manifest manifest) {
    return manifest.files().stream().allMatch(file -> file.matches("[A-Za-z0-9][A-Za-z0-9._-]*"));
  }

  /** The finished experiment of this name. */
  public Optional<Manifest> experiment(String name) {
    return finished.stream().filter(manifest -> manifest.name().equals(name)).findFirst();
  }

  /** Where the claims of all experiments are. */
  public Path ledger() {
    return path.resolve(Ledger.FILE_NAME);
  }
}
