package org.shellfill.cli;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.ImageFormat;

/** An argument that is either one file for every frame, or a folder with a file for each. */
final class FrameFiles {

  private final Path argument;
  private final boolean isFolder;
  private final List<Path> files;
  private final List<Path> skipped;
  private final Map<String, List<Path>> byStem;

  private FrameFiles(Path argument, Predicate<Path> wanted) {
    this.argument = argument;
    isFolder = Files.isDirectory(argument);
    List<Path> all = isFolder ? list(argument) : List.of(argument);
    files = isFolder ? all.stream().filter(wanted).toList() : all;
    skipped = isFolder ? all.stream().filter(wanted.negate()).toList() : List.of();
    byStem = files.stream().collect(groupingBy(FrameFiles::stem));
  }

  static FrameFiles images(Path argument) {
    return new FrameFiles(argument, file -> ImageFormat.named(file).isPresent());
  }

  static FrameFiles drawings(Path argument) {
    return new FrameFiles(argument, FrameFiles::isSvg);
  }

  static boolean isSvg(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> !Files.isDirectory(file) && !name(file).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new BadInputException("cannot list the folder " + folder, e);
    }
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** A file's name without its extension. */
  static String stem(Path file) {
    return name(file).replaceFirst("\\.[^.]*$", "");
  }

  List<Path> files() {
    return files;
  }

  /** The folder's files of other kinds. */
  List<Path> skipped() {
    return skipped;
  }

  /** The file that has the frame's name, or else that name with another extension. */
  Path partnerOf(Path frame) {
    if (!isFolder) {
      return argument;
    }
    List<Path> candidates = byStem.getOrDefault(stem(frame), List.of());
    Path namesake = argument.resolve(name(frame));
    if (candidates.contains(namesake)) {
      return namesake;
    }
    if (candidates.size() != 1) {
      throw new BadInputException(
          "%s has %s file named %s.* to go with %s"
              .formatted(
                  argument, candidates.isEmpty() ? "no" : "more than one", stem(frame), frame));
    }
    return candidates.get(0);
  }
}
