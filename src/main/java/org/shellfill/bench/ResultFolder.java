package org.shellfill.bench;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;

/** A folder that holds one whole run. A new run replaces it, and the user's own files stay. */
final class ResultFolder {

  private final Path folder;

  private ResultFolder(Path folder) {
    this.folder = folder;
  }

  /** Refuses a place that cannot be written, or that holds something other than an earlier run. */
  static ResultFolder at(Path given) {
    try {
      boolean exists = Files.exists(given, NOFOLLOW_LINKS);
      if (exists && !Files.isDirectory(given)) {
        throw refusal(given, "it is not a folder");
      }
      Path folder = exists ? given.toRealPath() : given.toAbsolutePath().normalize();
      if (Path.of("").toRealPath().startsWith(folder)) {
        throw refusal(given, "a run replaces its folder, so it cannot hold the working directory");
      }
      if (!entries(folder).isEmpty() && BenchManifest.filesIn(folder).isEmpty()) {
        throw refusal(
            given, "it is neither empty nor an earlier benchmark's; choose another --out");
      }
      ResultFolder result = new ResultFolder(folder);
      Files.delete(Files.createDirectories(result.sibling("probe")));
      return result;
    } catch (FileAlreadyExistsException e) {
      throw refusal(given, e.getFile() + " is not a folder");
    } catch (FileSystemException e) {
      throw refusal(given, Objects.requireNonNullElse(e.getReason(), "it cannot be created there"));
    } catch (IOException e) {
      throw refusal(given, String.valueOf(e.getMessage()));
    }
  }

  /** Copies the files to the folder's side first, so that a rename makes them appear together. */
  void replaceWith(Path results) throws IOException {
    Path fresh = Files.createDirectories(sibling("new"));
    try {
      for (Path file : entries(results)) {
        Files.copy(file, fresh.resolve(file.getFileName()));
      }
      if (Files.exists(folder)) {
        swapIn(fresh);
      } else {
        Files.move(fresh, folder, ATOMIC_MOVE);
      }
    } finally {
      discard(fresh);
    }
  }

  private void swapIn(Path fresh) throws IOException {
    Path old = Files.move(folder, sibling("old"), ATOMIC_MOVE);
    Files.move(fresh, folder, ATOMIC_MOVE);
    List<String> ours = BenchManifest.filesIn(old);
    for (Path entry : entries(old)) {
      String name = String.valueOf(entry.getFileName());
      if (ours.contains(name) && !Files.isDirectory(entry)) {
        Files.delete(entry);
      } else {
        Files.move(entry, freeName(name), ATOMIC_MOVE);
      }
    }
    Files.delete(old);
  }

  private Path freeName(String name) {
    Path path = folder.resolve(name);
    return Files.exists(path, NOFOLLOW_LINKS) ? freeName("kept-" + name) : path;
  }

  private Path sibling(String purpose) {
    return folder.resolveSibling(".shellfill-" + purpose + "-" + UUID.randomUUID());
  }

  /** A folder's entries by name; none if it is no folder. */
  static List<Path> entries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Deletes a temporary folder of ours as far as it can; what stays does no harm. */
  static void discard(Path temporary) {
    for (File entry : Objects.requireNonNullElse(temporary.toFile().listFiles(), new File[0])) {
      discard(entry.toPath());
    }
    temporary.toFile().delete();
  }

  private static BadInputException refusal(Path given, String reason) {
    return new BadInputException("cannot write to " + given + ": " + reason);
  }
}
