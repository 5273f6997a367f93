package org.shellfill.harness.file;

import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.shellfill.harness.file.Value.Items;
import org.shellfill.harness.file.Value.Scalar;
import org.shellfill.harness.file.Value.Section;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/**
 * One {@code --set KEY=VALUE}.
 *
 * @param place the option as it was typed
 */
record Assignment(Place place, String key, String text) {
  /** Numbers that people type and TOML forbids, such as .5 and 08. */
  private static final Pattern LOOSE_WHOLE = Pattern.compile("[+-]?\\d{1,18}");

  private static final Pattern LOOSE_NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  static Assignment parse(String option) {
    Place place = Place.of("--set " + option);
    String[] sides = option.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw place.fault("expected KEY=VALUE");
    }
    return new Assignment(place, sides[0].strip(), sides[1].strip());
  }

  /** What remains of {@code NAME.KEY=VALUE} for the experiment of that name. */
  Optional<Assignment> within(String name) {
    return key.startsWith(name + ".")
        ? Optional.of(new Assignment(place, key.substring(name.length() + 1), text))
        : Optional.empty();
  }

  /** The key's parts; none if it is not a key at all. */
  List<String> path() {
    try {
      return Toml.parseDottedKey(key);
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }

  /** The assignment as a table to lay over the parameters. */
  Section asSection() {
    if (path().isEmpty()) {
      throw place.fault("'" + key + "' is not a key");
    }
    return nest(path(), place);
  }

  private Section nest(List<String> path, Place outer) {
    Place inner = outer.child(path.get(0));
    Value value = path.size() == 1 ? value(text, inner) : nest(path.subList(1, path.size()), inner);
    return new Section(outer, Map.of(path.get(0), value));
  }

  private static Value value(String text, Place place) {
    Object parsed = toml(text).or(() -> looseNumber(text)).orElse(null);
    if (parsed != null) {
      Value value = TomlReader.inline(parsed, place);
      boolean unquoted = value instanceof Scalar && !(parsed instanceof String);
      return unquoted ? new Scalar(place, value.json(), text) : value;
    }
    List<String> parts = splitAtCommas(text);
    if (parts.size() > 1) {
      return items(parts, place);
    }
    return text.startsWith("[") && text.endsWith("]")
        ? items(splitAtCommas(text.substring(1, text.length() - 1)), place)
        : new Scalar(place, TextNode.valueOf(text), null);
  }

  private static Optional<Object> toml(String text) {
    TomlParseResult parsed = Toml.parse("value = " + text);
    return parsed.hasErrors() || parsed.size() != 1
        ? Optional.empty()
        : Optional.ofNullable(parsed.get("value"));
  }

  private static Optional<Object> looseNumber(String text) {
    if (LOOSE_WHOLE.matcher(text).matches()) {
      return Optional.of(Long.valueOf(text));
    }
    return LOOSE_NUMBER.matcher(text).matches()
        ? Optional.of(Double.valueOf(text))
        : Optional.empty();
  }

  private static Items items(List<String> parts, Place place) {
    List<Value> items = new ArrayList<>();
    for (String part : parts) {
      if (part.isEmpty()) {
        throw place.fault("the list has an empty item");
      }
      items.add(value(part, place.item(items.size())));
    }
    return new Items(place, items);
  }

  /** Commas inside brackets do not count, so that a formula such as max(x, y) stays whole. */
  private static List<String> splitAtCommas(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("([{".indexOf(c) >= 0) {
        depth++;
      } else if (")]}".indexOf(c) >= 0) {
        depth--;
      } else if (c == ',' && depth == 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
