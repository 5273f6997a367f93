package org.shellfill.harness.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A TOML value that remembers where it was written, through profiles and overrides. */
sealed interface Value {
  Place place();

  JsonNode json();

  /** The value in a few words, to follow "found". */
  String describe();

  /** The value under a key, or in a list under an index. */
  Optional<Value> child(String name);

  /** Follows a path as far as it exists. */
  default Value nearest(List<String> path) {
    Value reached = this;
    for (String name : path) {
      reached = reached.child(name).orElse(reached);
    }
    return reached;
  }

  /**
   * A number, a text or a boolean.
   *
   * @param unquoted the spelling on the command line, where a text needs no quotes and so may look
   *     like a number
   */
  record Scalar(Place place, JsonNode json, @Nullable String unquoted) implements Value {
    @Override
    public String describe() {
      return json.isTextual() ? "the text " + json : json.toString();
    }

    @Override
    public Optional<Value> child(String name) {
      return Optional.empty();
    }
  }

  /** A list. */
  record Items(Place place, List<Value> items) implements Value {
    @Override
    public ArrayNode json() {
      return JsonNodeFactory.instance.arrayNode().addAll(items.stream().map(Value::json).toList());
    }

    @Override
    public String describe() {
      return "a list";
    }

    @Override
    public Optional<Value> child(String name) {
      return IntStream.range(0, items.size())
          .filter(index -> name.equals(Integer.toString(index)))
          .mapToObj(items::get)
          .findFirst();
    }
  }

  /** A table, in the order of the file. */
  record Section(Place place, Map<String, Value> entries) implements Value {
    @Override
    public ObjectNode json() {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      entries.forEach((key, value) -> json.set(key, value.json()));
      return json;
    }

    @Override
    public String describe() {
      return "a table";
    }

    @Override
    public Optional<Value> child(String name) {
      return Optional.ofNullable(entries.get(name));
    }

    /** The table under a key, or an empty one if the key is absent. */
    Section section(String name) {
      Value value = entries.getOrDefault(name, new Section(place.child(name), Map.of()));
      if (value instanceof Section section) {
        return section;
      }
      throw value.place().fault("expected a table, found " + value.describe());
    }

    /** Tables merge key by key; anything else, a list too, is replaced whole. */
    Section overriddenBy(Section other) {
      Map<String, Value> merged = new LinkedHashMap<>(entries);
      other.entries.forEach((key, value) -> merged.merge(key, value, Section::merge));
      return new Section(place, merged);
    }

    private static Value merge(Value below, Value above) {
      return below instanceof Section lower && above instanceof Section upper
          ? lower.overriddenBy(upper)
          : above;
    }

    /** The path of every key, at any depth of tables. */
    Stream<List<String>> paths() {
      return paths(List.of());
    }

    private Stream<List<String>> paths(List<String> prefix) {
      return entries.entrySet().stream()
          .flatMap(
              entry -> {
                List<String> path = new ArrayList<>(prefix);
                path.add(entry.getKey());
                return entry.getValue() instanceof Section inner
                    ? Stream.concat(Stream.of(path), inner.paths(path))
                    : Stream.of(path);
              });
    }
  }
}
