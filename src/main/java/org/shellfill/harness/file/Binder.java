package org.shellfill.harness.file;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shellfill.harness.BadInputException;

/** Binds located values to records, and traces a constructor's complaint back to its line. */
final class Binder {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
          .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .build();

  private Binder() {}

  /** Checks the keys that are there, and builds nothing. */
  static void checkKeys(Value value, Class<?> type) {
    ShapeCheck.PARTIAL.check(value, MAPPER.constructType(type));
  }

  static <T> T bind(Value value, Class<T> type) {
    // A key that is misplaced is reported before the gap that it leaves.
    checkKeys(value, type);
    JsonNode json = ShapeCheck.COMPLETE.check(value, MAPPER.constructType(type));
    try {
      return MAPPER.treeToValue(json, type);
    } catch (JsonProcessingException e) {
      if (e instanceof JsonMappingException mapping && !(e instanceof InvalidDefinitionException)) {
        throw locate(mapping, value);
      }
      throw new IllegalStateException("Cannot bind " + type.getName(), e);
    }
  }

  private static BadInputException locate(JsonMappingException failure, Value root) {
    List<String> path = new ArrayList<>();
    for (JsonMappingException.Reference step : failure.getPath()) {
      path.add(Objects.requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())));
    }
    Throwable cause = failure.getCause();
    String problem =
        cause != null && cause.getMessage() != null
            ? cause.getMessage()
            : failure.getOriginalMessage();
    Value owner = root.nearest(path);
    return cause instanceof BadParameterException bad
        ? blame(owner, bad.key(), problem)
        : owner.place().fault(problem);
  }

  /** Blames a dotted key, or if the key is left out, the table that would hold it. */
  static BadInputException blame(Value owner, String key, String problem) {
    Value blamed = owner;
    for (String name : key.split("\\.", -1)) {
      Value child = blamed.child(name).orElse(null);
      if (child == null) {
        Place place = blamed.place();
        return (blamed instanceof Value.Section ? place.child(name) : place).fault(problem);
      }
      blamed = child;
    }
    return blamed.place().fault(problem);
  }
}
