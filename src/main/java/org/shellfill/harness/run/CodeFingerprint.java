package org.shellfill.harness.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hash of the code that measurements depend on, so that a change to it empties the cache. */
final class CodeFingerprint {
  private static final Pattern NUMERICAL = Pattern.compile("(?!cli/|report/).*\\.(class|cl)");

  private CodeFingerprint() {}

  static String ofThisBuild() {
    try {
      var source = CodeFingerprint.class.getProtectionDomain().getCodeSource();
      return of(Path.of(source.getLocation().toURI()));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read shellfill's own classes", e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find shellfill's own classes", e);
    }
  }

  /** The same for a folder of classes as for the jar made from it. */
  static String of(Path classesOrJar) throws IOException {
    if (Files.isDirectory(classesOrJar)) {
      return hash(classesOrJar.resolve("org/shellfill"));
    }
    try (FileSystem jar = FileSystems.newFileSystem(classesOrJar)) {
      return hash(jar.getPath("org/shellfill"));
    }
  }

  private static String hash(Path root) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (NUMERICAL.matcher(name).matches()) {
          hashes.put(name, Sha256.of(Files.readAllBytes(file)));
        }
      }
    }
    return Sha256.of(hashes.toString());
  }
}
