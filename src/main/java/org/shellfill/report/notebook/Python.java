package org.shellfill.report.notebook;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Python literals. */
final class Python {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

  private Python() {}

  static String string(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"'
        + INVISIBLE
            .matcher(escaped)
            .replaceAll(found -> "\\\\U%08x".formatted(found.group().codePointAt(0)))
        + '"';
  }

  /** Matplotlib reads dollars as mathematics, and hides a label that starts with an underscore. */
  static String label(String text) {
    return string(text.replaceAll("\\p{Cc}+", " ").replace("$", "\\$").replaceFirst("^_", " _"));
  }

  static String number(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  static String strings(List<String> texts) {
    return texts.stream().map(Python::string).collect(joining(", ", "[", "]"));
  }

  static String dictionary(Map<String, JsonNode> values) {
    return values.entrySet().stream()
        .map(entry -> string(entry.getKey()) + ": " + value(entry.getValue()))
        .collect(joining(", ", "{", "}"));
  }

  private static String value(JsonNode value) {
    if (value.isNull()) {
      return "None";
    }
    return value.isNumber() ? number(value.doubleValue()) : string(value.asText());
  }
}
