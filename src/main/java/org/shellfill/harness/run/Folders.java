package org.shellfill.harness.run;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;

/** File operations that never follow a link out of the folder they were given. */
final class Folders {
  private Folders() {}

  /** A folder's entries by name; none if it is no folder. */
  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  static boolean exists(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  static void deleteTree(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path entry : list(path)) {
        deleteTree(entry);
      }
    }
    Files.deleteIfExists(path);
  }

  /** Makes the folder and really writes to it, since permissions say little to root or on NFS. */
  static void requireWritable(Path folder) {
    try {
      Files.createDirectories(folder);
      Path probe = Files.createTempFile(folder, ".probe", null);
      try {
        Files.write(probe, new byte[1]);
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  static BadInputException unwritable(Path folder, IOException cause) {
    return new BadInputException("cannot write to " + folder + ": " + reason(cause), cause);
  }

  /** Java's commonest file exceptions give the path and no reason. */
  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a folder";
    }
    if (e instanceof NoSuchFileException) {
      return "it cannot be created there";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.toString());
  }
}
