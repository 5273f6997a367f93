package org.shellfill.harness.run;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Replaces {@code OUT/NAME} so that a kill at any moment loses nothing. Needs the folder's lock.
 *
 * <p>The old folder is moved aside, the new one is moved in, and then the user's own files are
 * carried over. Whether {@code OUT/NAME} exists tells {@link #recover} how far a killed run came.
 */
record FolderSwap(Path out) {
  private static final String WORK = ".shellfill-unfinished";

  /** An empty folder on the same file system, which lasts until the next {@link #recover}. */
  Path scratch(String name) throws IOException {
    Path folder = out.resolve(WORK).resolve(name);
    Folders.deleteTree(folder);
    return Files.createDirectories(folder);
  }

  void swapIn(Path built, String name) throws IOException {
    Path target = out.resolve(name);
    if (Folders.exists(target)) {
      Files.move(target, Files.createDirectories(retired()).resolve(name), ATOMIC_MOVE);
    }
    Files.move(built, target, ATOMIC_MOVE);
  }

  /** Completes or undoes every swap, and clears away all scratch folders. */
  void recover() throws IOException {
    for (Path old : Folders.list(retired())) {
      Path target = out.resolve(Folders.name(old));
      if (Folders.exists(target)) {
        keepUsersFiles(old, target);
      } else {
        Files.move(old, target, ATOMIC_MOVE);
      }
    }
    Folders.deleteTree(out.resolve(WORK));
  }

  private Path retired() {
    return out.resolve(WORK).resolve("old");
  }

  private static void keepUsersFiles(Path old, Path target) throws IOException {
    Path manifest = old.resolve(Manifest.FILE_NAME);
    List<String> ours = Manifest.read(manifest).map(Manifest::files).orElse(List.of());
    for (Path entry : Folders.list(old)) {
      if (ours.contains(Folders.name(entry)) && !Files.isDirectory(entry)) {
        Files.delete(entry);
      } else if (!entry.equals(manifest)) {
        Files.move(entry, freeName(target, Folders.name(entry)), ATOMIC_MOVE);
      }
    }
    // Last, because it alone tells our files from the user's.
    Files.deleteIfExists(manifest);
    Files.delete(old);
  }

  /** A new result may have taken the name of a user's file. */
  private static Path freeName(Path folder, String name) {
    Path path = folder.resolve(name);
    return Folders.exists(path) ? freeName(folder, "kept-" + name) : path;
  }
}
