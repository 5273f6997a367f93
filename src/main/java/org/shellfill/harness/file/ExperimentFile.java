package org.shellfill.harness.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.ClaimSpec;
import org.shellfill.harness.Profile;
import org.shellfill.harness.file.Value.Section;

/**
 * An experiment's TOML file, seen through one profile and any {@link Overrides}. Immutable.
 *
 * <p>Every fault in the file is a {@link BadInputException} that names the file, line and key.
 */
public final class ExperimentFile {
  private static final int MAX_BYTES = 4 << 20;

  private record Parsed(String name, Section root, Contents contents) {}

  private final Parsed parsed;
  private final Profile profile;
  private final List<Assignment> assignments;
  private final Map<String, ClaimEntry> claims;

  private ExperimentFile(
      Parsed parsed,
      Profile profile,
      List<Assignment> assignments,
      Map<String, ClaimEntry> claims) {
    this.parsed = parsed;
    this.profile = profile;
    this.assignments = assignments;
    this.claims = claims;
  }

  /** Reads a file, in the quick profile. */
  public static ExperimentFile read(Path path) {
    if (Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a folder, not an experiment file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return parse(
          String.valueOf(path.getFileName()), path.toString(), in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw new BadInputException(path + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(path + ": no permission to read it", e);
    } catch (IOException e) {
      throw new BadInputException(path + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Reads a file on the class path, such as {@code experiments/kinking.toml}. */
  public static ExperimentFile resource(String name) {
    String relative = name.startsWith("/") ? name.substring(1) : name;
    try (InputStream in = ExperimentFile.class.getResourceAsStream("/" + relative)) {
      if (in == null) {
        throw new BadInputException(relative + ": no such file is packed with shellfill");
      }
      return parse(relative.substring(relative.lastIndexOf('/') + 1), relative, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads TOML as if it were in a file of the given name. */
  public static ExperimentFile parse(String fileName, String toml) {
    return parse(fileName, fileName, toml.getBytes(UTF_8));
  }

  private static ExperimentFile parse(String fileName, String origin, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(origin + ": an experiment file has at most 4 MB");
    }
    String name = ExperimentName.of(fileName, origin);
    Section root = TomlReader.read(TextDecoder.decode(bytes, origin), origin);
    Contents contents = Contents.of(root);
    return new ExperimentFile(
        new Parsed(name, root, contents),
        Profile.QUICK,
        List.of(),
        contents.claims().orElse(Map.of()));
  }

  /** The file's stem, which is safe as the name of a result folder. */
  public String name() {
    return parsed.name();
  }

  /** Which experiment the file describes: its {@code experiment} key, or else its name. */
  public String kind() {
    return parsed.contents().experiment().orElse(name());
  }

  /** The title, or else the name. */
  public String title() {
    return parsed.contents().title().orElse(name());
  }

  /** The paper and figure; may be empty. */
  public String source() {
    return parsed.contents().source().orElse("");
  }

  /** What the experiment asks; may be empty. */
  public String question() {
    return parsed.contents().question().orElse("");
  }

  public Profile profile() {
    return profile;
  }

  public ExperimentFile withProfile(Profile profile) {
    return new ExperimentFile(parsed, profile, assignments, claims);
  }

  /** The overrides that reached this file, each as {@code KEY=VALUE}, for repeating the run. */
  public List<String> overrides() {
    return assignments.stream().map(set -> set.key() + "=" + set.text()).toList();
  }

  /** Refuses a file whose {@link #kind} is none of these. */
  public void checkKind(Collection<String> known) {
    if (!known.contains(kind())) {
      String problem =
          parsed.contents().experiment().isPresent()
              ? "unknown experiment '" + kind() + "'; " + Spelling.advice(kind(), known)
              : "missing; add experiment = \"KIND\" at the top, one of " + String.join(", ", known);
      throw Binder.blame(parsed.root(), "experiment", problem);
    }
  }

  /**
   * Binds the parameters of the chosen profile, after checking the keys of every profile.
   *
   * <p>Keys are the components' names in snake_case, and are required unless {@code @Nullable} or
   * {@code Optional}. A component may be a number, text, boolean, enum (in lower-kebab-case),
   * record, list, map from text, or type with a {@code @JsonCreator}. A single value serves for a
   * list of one; nothing else is coerced. Constructors refuse values by throwing {@link
   * IllegalArgumentException} or, to name the key, {@link BadParameterException}.
   */
  public <T extends Record> T parameters(Class<T> type) {
    layers().forEach(layer -> Binder.checkKeys(layer, type));
    return Binder.bind(resolved(), type);
  }

  /** The parameters after profile and overrides, for the record. */
  public JsonNode resolvedParameters() {
    return resolved().json();
  }

  /** An exception to throw at a dotted parameter key, for a fault found after binding. */
  public BadInputException fault(String key, String problem) {
    return Binder.blame(resolved(), key, problem);
  }

  /** The ids of the claims, in the order of the file. */
  public List<String> claimIds() {
    return List.copyOf(claims.keySet());
  }

  /** A claim to judge. Ask on construction, so that a missing one is refused before any work. */
  public ClaimSpec claim(String id) {
    ClaimEntry entry = claims.get(id);
    if (entry == null) {
      throw parsed.root().place().fault("the table [claims." + id + "] is missing");
    }
    return entry.toSpec(id, name());
  }

  /** Refuses any claim whose id is none of these. */
  public void checkClaimIds(Collection<String> known) {
    for (Map.Entry<String, Value> claim : parsed.root().section("claims").entries().entrySet()) {
      if (!known.contains(claim.getKey())) {
        throw claim
            .getValue()
            .place()
            .fault("unknown claim; " + Spelling.advice(claim.getKey(), known));
      }
    }
  }

  /** Takes each claim that this file leaves out from another. */
  public ExperimentFile withDefaultClaims(ExperimentFile standard) {
    Map<String, ClaimEntry> merged = new LinkedHashMap<>(standard.claims);
    merged.putAll(claims);
    return new ExperimentFile(parsed, profile, assignments, merged);
  }

  ExperimentFile with(Assignment assignment) {
    List<Assignment> all = Stream.concat(assignments.stream(), Stream.of(assignment)).toList();
    return new ExperimentFile(parsed, profile, all, claims);
  }

  /** The parameter keys that the file mentions, in any profile. */
  Stream<List<String>> keys() {
    return layers().flatMap(Section::paths);
  }

  boolean has(List<String> path) {
    return keys().anyMatch(path::equals);
  }

  private Stream<Section> layers() {
    Section profiles = parsed.root().section("profiles");
    return Stream.concat(
        Stream.of(parsed.root().section("parameters")),
        profiles.entries().keySet().stream().map(profiles::section));
  }

  private Section resolved() {
    Section profiles = parsed.root().section("profiles");
    boolean fallBack = profile == Profile.DEEP && profiles.child(profile.toString()).isEmpty();
    Section sizes = profiles.section((fallBack ? Profile.PAPER : profile).toString());
    Section merged = parsed.root().section("parameters").overriddenBy(sizes);
    for (Assignment assignment : assignments) {
      merged = merged.overriddenBy(assignment.asSection());
    }
    return merged;
  }
}
