package org.shellfill.harness.file;

import static java.util.stream.Collectors.joining;
import static org.shellfill.harness.file.Binder.MAPPER;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shellfill.harness.file.Value.Items;
import org.shellfill.harness.file.Value.Scalar;
import org.shellfill.harness.file.Value.Section;

/**
 * Holds a value against the Java type that it is to become, and gives the JSON to bind.
 *
 * <p>Jackson alone would build a record before it noticed a misspelt key, and so blame the missing
 * one; nor could it check a profile, which gives only some of the keys.
 */
enum ShapeCheck {
  /** Every required key must be there. */
  COMPLETE,
  /** Keys may be missing. */
  PARTIAL;

  JsonNode check(Value value, JavaType type) {
    if (type.isReferenceType()) {
      return check(value, type.getReferencedType());
    }
    List<JavaType> forms = creatorArguments(type);
    if (!forms.isEmpty()) {
      return valueType(value, type, forms);
    }
    return switch (Kind.of(type)) {
      case LIST -> list(value, type.getContentType());
      case TABLE -> table(value, type);
      case TEXT -> type.isEnumType() ? choice(value, type) : text(value);
      case WHOLE -> whole(value, type);
      case NUMBER, BOOLEAN, OTHER -> expect(Kind.of(type), value);
    };
  }

  /** What the type's one-argument {@code @JsonCreator}s take. */
  private static List<JavaType> creatorArguments(JavaType type) {
    Class<?> raw = type.getRawClass();
    return Stream.<Executable>concat(
            Arrays.stream(raw.getDeclaredMethods()), Arrays.stream(raw.getDeclaredConstructors()))
        .filter(creator -> creator.isAnnotationPresent(JsonCreator.class))
        .filter(creator -> creator.getParameterCount() == 1)
        .map(creator -> MAPPER.constructType(creator.getGenericParameterTypes()[0]))
        .sorted(Comparator.comparing(Kind::of))
        .toList();
  }

  private JsonNode valueType(Value value, JavaType type, List<JavaType> forms) {
    for (JavaType form : forms) {
      if (Kind.of(form).fits(value)) {
        return check(value, form);
      }
    }
    if (value instanceof Section && type.isRecordType()) {
      return table(value, type);
    }
    if (forms.size() == 1) {
      return check(value, forms.get(0));
    }
    String kinds = forms.stream().map(form -> Kind.of(form).phrase()).collect(joining(" or "));
    throw value.place().fault("expected " + kinds + ", found " + value.describe());
  }

  private JsonNode list(Value value, JavaType itemType) {
    List<Value> items = value instanceof Items list ? list.items() : List.of(value);
    return MAPPER.createArrayNode().addAll(items.stream().map(i -> check(i, itemType)).toList());
  }

  private JsonNode table(Value value, JavaType type) {
    if (!(value instanceof Section section)) {
      throw value.place().fault("expected a table, found " + value.describe());
    }
    if (type.isRecordType()) {
      return record(section, Component.of(type));
    }
    ObjectNode json = MAPPER.createObjectNode();
    section.entries().forEach((key, entry) -> json.set(key, check(entry, type.getContentType())));
    return json;
  }

  private JsonNode record(Section section, Map<String, Component> components) {
    ObjectNode json = MAPPER.createObjectNode();
    section
        .entries()
        .forEach(
            (key, entry) -> {
              Component component = components.get(key);
              if (component == null) {
                throw entry
                    .place()
                    .fault("unknown key; " + Spelling.advice(key, components.keySet()));
              }
              json.set(key, check(entry, component.type()));
            });
    components.forEach(
        (key, component) -> {
          if (this == COMPLETE && component.required() && !json.has(key)) {
            throw section.place().fault("the key '" + key + "' is missing");
          }
        });
    return json;
  }

  private static JsonNode choice(Value value, JavaType type) {
    List<String> choices =
        Arrays.stream(type.getRawClass().getEnumConstants())
            .map(constant -> MAPPER.valueToTree(constant).asText())
            .toList();
    String given = value.json().asText();
    if (!choices.contains(given)) {
      String list = String.join(", ", choices);
      throw value.place().fault("expected one of " + list + "; found " + value.describe());
    }
    return TextNode.valueOf(given);
  }

  private static JsonNode text(Value value) {
    return value instanceof Scalar scalar && scalar.unquoted() != null
        ? TextNode.valueOf(scalar.unquoted())
        : expect(Kind.TEXT, value);
  }

  private static JsonNode whole(Value value, JavaType type) {
    JsonNode json = expect(Kind.WHOLE, value);
    if (!json.canConvertToInt()
        && (type.hasRawClass(int.class) || type.hasRawClass(Integer.class))) {
      throw value.place().fault(json + " is out of range");
    }
    return json;
  }

  private static JsonNode expect(Kind kind, Value value) {
    if (!kind.fits(value)) {
      throw value.place().fault("expected " + kind.phrase() + ", found " + value.describe());
    }
    return value.json();
  }
}
