package org.shellfill.cli;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;

/**
 * Holds the frames' outputs in a hidden folder until all are written, then moves them into place.
 */
final class StagedOutput implements AutoCloseable {

  private final List<Path> targets;
  private final Path stage;
  private final Thread onInterrupt = new Thread(this::discard);

  private StagedOutput(List<Path> targets, Path stage) {
    this.targets = targets;
    this.stage = stage;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Refuses outputs that cannot be written, or that are inputs under any name. */
  static StagedOutput open(List<Frame> frames, List<Path> otherInputs) {
    List<Path> targets = frames.stream().map(Frame::output).toList();
    List<Path> inputs = new ArrayList<>(otherInputs);
    frames.stream().flatMap(Frame::inputs).forEach(inputs::add);
    Path home = targets.get(0).toAbsolutePath().getParent();
    while (home != null && !Files.exists(home)) {
      home = home.getParent();
    }
    if (home == null || !Files.isDirectory(home)) {
      throw new BadInputException(
          "cannot write " + targets.get(0) + ": " + home + " is not a folder");
    }
    try {
      check(targets, inputs);
      return new StagedOutput(targets, Files.createTempDirectory(home, ".shellfill-"));
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write " + targets.get(0) + ": " + home + " is not writable", e);
    }
  }

  private static void check(List<Path> targets, List<Path> inputs) throws IOException {
    Map<Object, Path> protectedFiles = new HashMap<>();
    for (Path input : inputs) {
      protectedFiles.put(identity(input), input);
    }
    Set<Path> seen = new HashSet<>();
    for (Path target : targets) {
      if (!seen.add(target)) {
        throw new BadInputException("two frames would both be written to " + target);
      }
      Path existing = placeOf(target);
      if (!Files.exists(existing)) {
        continue;
      }
      Path input = protectedFiles.get(identity(existing));
      if (input != null) {
        throw new BadInputException(
            "the output " + target + " is the input " + input + "; choose another name");
      }
      if (!Files.isRegularFile(existing) || !Files.isWritable(existing)) {
        throw new BadInputException(
            "cannot write " + target + ": it is read-only, or not a regular file");
      }
    }
  }

  /** Through a folder that is yet to be made, "new/../a.png" also leads to a.png. */
  static Path placeOf(Path target) {
    return Files.exists(target) ? target : target.normalize();
  }

  /** The same for every link to a file. */
  private static Object identity(Path file) throws IOException {
    Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    return Objects.requireNonNullElse(key, file.toRealPath());
  }

  /** Where to write for now. Files that are no frame's output are deleted at the end. */
  Path draftOf(Path target) {
    return stage.resolve(FrameFiles.name(target));
  }

  synchronized void commit() {
    for (Path target : targets) {
      try {
        Path place = target.toAbsolutePath();
        if (!Files.isDirectory(place.resolveSibling("."))) {
          place = place.normalize();
          Files.createDirectories(Objects.requireNonNull(place.getParent()));
        }
        Files.move(draftOf(target), place, ATOMIC_MOVE);
      } catch (IOException e) {
        throw new BadInputException("cannot write " + target + ": " + e.getMessage(), e);
      }
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and does the same.
    }
  }

  private synchronized void discard() {
    try (Stream<Path> drafts = Files.list(stage)) {
      for (Path draft : drafts.toList()) {
        Files.deleteIfExists(draft);
      }
      Files.delete(stage);
    } catch (IOException e) {
      // A hidden folder is left at worst, which must not hide the outcome of the work.
    }
  }
}
