package org.shellfill.harness.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import org.shellfill.harness.file.Value.Section;

/** The top level of an experiment file. Parameters are bound later, when their type is known. */
record Contents(
    Optional<Integer> format,
    Optional<String> experiment,
    Optional<String> title,
    Optional<String> source,
    Optional<String> question,
    Optional<Map<String, JsonNode>> parameters,
    Optional<Profiles> profiles,
    Optional<Map<String, ClaimEntry>> claims) {

  private static final int FORMAT = 1;

  record Profiles(
      Optional<Map<String, JsonNode>> quick,
      Optional<Map<String, JsonNode>> paper,
      Optional<Map<String, JsonNode>> deep) {}

  static Contents of(Section root) {
    // First, because a newer format may well have keys that this one lacks.
    root.child("format").ifPresent(Contents::checkFormat);
    return Binder.bind(root, Contents.class);
  }

  private static void checkFormat(Value value) {
    long format = Binder.bind(value, Long.class);
    if (format != FORMAT) {
      String problem = format > FORMAT ? " needs a newer shellfill" : " does not exist";
      throw value.place().fault("format " + format + problem + "; this one reads format " + FORMAT);
    }
  }
}
