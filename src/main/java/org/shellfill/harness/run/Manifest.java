package org.shellfill.harness.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Profile;

/**
 * The record of one experiment's run: {@code NAME/manifest.json}, or {@code NAME.failed.json} if it
 * could not finish.
 *
 * @param experiment the kind of experiment
 * @param commit with {@code -dirty} if the build had uncommitted changes; or {@code unknown}
 * @param started in UTC, as ISO 8601
 * @param seconds how long this run took
 * @param pointSeconds the sum of the times that the points took when they were measured, which a
 *     run from the cache still knows
 * @param failure the stack trace, if the experiment could not finish
 */
public record Manifest(
    int format,
    String name,
    String experiment,
    String title,
    String source,
    String question,
    Profile profile,
    String commit,
    JsonNode parameters,
    @Nullable Long seed,
    String backend,
    String device,
    String precision,
    String jdk,
    String started,
    double seconds,
    double pointSeconds,
    String command,
    List<Claim> claims,
    List<Item> tables,
    List<Item> figures,
    @Nullable List<String> failure) {

  public static final String FILE_NAME = "manifest.json";
  static final int FORMAT = 1;

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  /**
   * A table or a figure.
   *
   * @param files names within the experiment's folder; none if a figure could not be drawn
   * @param shape of a table
   * @param drawing of the main figure, which is the first that is drawn from tables
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Item(
      String name,
      String title,
      String caption,
      List<String> files,
      @Nullable Shape shape,
      @Nullable Drawing drawing) {
    public Item {
      files = List.copyOf(files);
    }

    public Item(String name, String title, String caption, List<String> files) {
      this(name, title, caption, files, null, null);
    }
  }

  /**
   * What a CSV file cannot say of itself.
   *
   * @param rows how many it has if it is whole
   * @param textColumns those that hold any text, even if it looks like a number
   */
  public record Shape(int rows, List<String> textColumns) {}

  public Manifest {
    claims = List.copyOf(claims);
    tables = List.copyOf(tables);
    figures = List.copyOf(figures);
  }

  /** Reads a manifest; empty if the file is missing, damaged, or in another format. */
  public static Optional<Manifest> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      JsonNode tree = JSON.readTree(Files.readAllBytes(file));
      Stream.of("tables", "figures").forEach(key -> tree.path(key).forEach(Manifest::complete));
      return Optional.ofNullable(JSON.treeToValue(tree, Manifest.class))
          .filter(manifest -> manifest.format() == FORMAT);
    } catch (JacksonException e) {
      return Optional.empty();
    }
  }

  /** Any other key that is missing means damage. */
  private static void complete(JsonNode item) {
    if (item instanceof ObjectNode keys) {
      Stream.of("shape", "drawing").filter(key -> !keys.has(key)).forEach(keys::putNull);
    }
  }

  /** The files of all tables and figures. */
  List<String> files() {
    return Stream.concat(tables.stream(), figures.stream())
        .flatMap(item -> item.files().stream())
        .toList();
  }

  String toJson() throws IOException {
    var layout = new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return JSON.writer(layout).writeValueAsString(this) + "\n";
  }
}
