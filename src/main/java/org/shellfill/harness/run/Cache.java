package org.shellfill.harness.run;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Measurements on disk, one file a point, named by the hash of its key.
 *
 * <p>An entry has four lines: the format with a checksum of the other three, the key, the seconds
 * taken, and the measurement. It appears by an atomic rename, so processes share a cache unlocked.
 */
record Cache(Path folder, String backend, String code) {
  private static final String HEADER = "shellfill-cache 1 ";
  private static final String UNFINISHED = ".unfinished";

  private record Key(PointKey point, String backend, String code) {}

  static Cache of(RunOptions options) {
    return new Cache(options.cache(), options.backend().identity(), CodeFingerprint.ofThisBuild());
  }

  /** A name for the point's entry, which changes with the back end and the code. */
  String nameOf(PointKey point) {
    return Sha256.of(key(point));
  }

  /** A cache for the same back end and code, in another folder. */
  Cache in(Path elsewhere) {
    return new Cache(elsewhere, backend, code);
  }

  /** Empty if the entry is missing, or in any way not what was written for this point. */
  Optional<Reading> read(PointKey point) {
    String key = key(point);
    try {
      String[] lines = Files.readString(file(key)).split("\n", 4);
      if (lines.length < 4) {
        return Optional.empty();
      }
      Reading reading = new Reading(lines[3], Double.parseDouble(lines[2]));
      boolean intact =
          lines[1].equals(key) && lines[0].equals(header(body(key, lines[2], lines[3])));
      return intact ? Optional.of(reading) : Optional.empty();
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  void write(PointKey point, Reading reading) throws IOException {
    String key = key(point);
    String body = body(key, Double.toString(reading.seconds()), reading.json());
    Files.createDirectories(folder);
    Path aside = folder.resolve(UUID.randomUUID() + UNFINISHED);
    try {
      Files.writeString(aside, header(body) + "\n" + body);
      Files.move(aside, file(key), ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(aside);
    }
  }

  /** Deletes what killed runs left half written. A recent file may belong to a live run. */
  void clean() throws IOException {
    long cutoff = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + UNFINISHED)) {
      for (Path file : files) {
        if (file.toFile().lastModified() < cutoff) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private String key(PointKey point) {
    return CacheJson.point(new Key(point, backend, code));
  }

  private Path file(String key) {
    return folder.resolve(Sha256.of(key));
  }

  private static String body(String key, String seconds, String json) {
    return String.join("\n", key, seconds, json);
  }

  private static String header(String body) {
    return HEADER + Sha256.of(body);
  }
}
