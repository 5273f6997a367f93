package org.shellfill.harness.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shellfill.harness.file.Value.Items;
import org.shellfill.harness.file.Value.Scalar;
import org.shellfill.harness.file.Value.Section;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML into located values. */
final class TomlReader {
  private TomlReader() {}

  static Section read(String text, String origin) {
    TomlParseResult parsed = Toml.parse(text);
    if (parsed.hasErrors()) {
      TomlParseError error = parsed.errors().get(0);
      throw Place.of(origin)
          .at(error.position())
          .fault("not valid TOML: " + error.getMessage() + quote(text, error.position()));
    }
    return section(parsed, Place.of(origin), true);
  }

  /** Converts a value that tomlj parsed from something other than a file, and so has no lines. */
  static Value inline(Object parsed, Place place) {
    return value(parsed, place, false);
  }

  private static String quote(String text, TomlPosition position) {
    return text.lines()
        .skip(position.line() - 1L)
        .findFirst()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && line.length() <= 100)
        .filter(line -> line.chars().noneMatch(Character::isISOControl))
        .map(line -> ", in: " + line)
        .orElse("");
  }

  private static Value value(Object parsed, Place place, boolean lines) {
    if (parsed instanceof TomlTable table) {
      return section(table, place, lines);
    }
    if (parsed instanceof TomlArray array) {
      return items(array, place, lines);
    }
    return new Scalar(place, scalar(parsed, place), null);
  }

  private static Section section(TomlTable table, Place place, boolean lines) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      String key = entry.getKey();
      Place child = place.child(key).at(lines ? table.inputPositionOf(List.of(key)) : null);
      entries.put(key, value(entry.getValue(), child, lines));
    }
    return new Section(place, entries);
  }

  private static Items items(TomlArray array, Place place, boolean lines) {
    return new Items(
        place,
        IntStream.range(0, array.size())
            .mapToObj(
                index -> {
                  Place item = place.item(index).at(lines ? array.inputPositionOf(index) : null);
                  return value(array.get(index), item, lines);
                })
            .toList());
  }

  private static JsonNode scalar(Object parsed, Place place) {
    if (parsed instanceof String text) {
      return TextNode.valueOf(text);
    }
    if (parsed instanceof Boolean flag) {
      return BooleanNode.valueOf(flag);
    }
    if (parsed instanceof Long whole) {
      return whole == whole.intValue()
          ? JsonNodeFactory.instance.numberNode(whole.intValue())
          : JsonNodeFactory.instance.numberNode(whole.longValue());
    }
    if (parsed instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw place.fault("a number must be finite, not nan or inf");
      }
      return DoubleNode.valueOf(number);
    }
    throw place.fault("no key takes a date or a time; put it in quotes if it is a text");
  }
}
