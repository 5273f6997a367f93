package org.shellfill.bench;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** The record of a run, whose list of files also tells ours from the user's. */
record BenchManifest(
    int formatVersion, String suite, String effort, int cores, String time, List<String> files) {

  private static final String FILE_NAME = "bench.json";
  private static final int FORMAT_VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** Describes the folder as it now is. */
  static void write(String suite, Effort effort, Path folder) throws IOException {
    Stream<String> others =
        ResultFolder.entries(folder).stream().map(file -> String.valueOf(file.getFileName()));
    BenchManifest manifest =
        new BenchManifest(
            FORMAT_VERSION,
            suite,
            effort.name().toLowerCase(Locale.ROOT),
            Runtime.getRuntime().availableProcessors(),
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            Stream.concat(Stream.of(FILE_NAME), others).toList());
    JSON.writerWithDefaultPrettyPrinter().writeValue(folder.resolve(FILE_NAME).toFile(), manifest);
  }

  /** The files that a run wrote to this folder; none if it is not a run's. */
  static List<String> filesIn(Path folder) {
    try {
      BenchManifest read = JSON.readValue(folder.resolve(FILE_NAME).toFile(), BenchManifest.class);
      return read == null || read.formatVersion() < 1
          ? List.of()
          : Objects.requireNonNullElse(read.files(), List.of());
    } catch (IOException notOurs) {
      return List.of();
    }
  }
}
