package org.shellfill.harness.run;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;

/** Points and measurements as JSON. It holds their fields, whatever getters they have or lack. */
final class CacheJson {
  private static final ObjectMapper MEASUREMENTS = fieldsOnly().build();

  private static final ObjectMapper POINTS =
      fieldsOnly()
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .setDefaultTyping(
              new NameImplementations()
                  .init(JsonTypeInfo.Id.CLASS, null)
                  .inclusion(JsonTypeInfo.As.WRAPPER_OBJECT))
          .build();

  private CacheJson() {}

  static String point(Object point) {
    return write(POINTS, point);
  }

  static String measurement(Object measurement) {
    return write(MEASUREMENTS, measurement);
  }

  static <M> M read(String json, Class<M> type) {
    try {
      return MEASUREMENTS.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("Cannot read a " + type.getName() + " from JSON", e);
    }
  }

  private static String write(ObjectMapper mapper, Object value) {
    try {
      return mapper.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(
          "Cannot write a " + value.getClass().getName() + " as JSON", e);
    }
  }

  private static JsonMapper.Builder fieldsOnly() {
    return JsonMapper.builder()
        .addModule(new Jdk8Module())
        .visibility(PropertyAccessor.FIELD, Visibility.ANY)
        .visibility(PropertyAccessor.GETTER, Visibility.NONE)
        .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE);
  }

  /** Two implementations of an interface may have the same fields, yet must not share a key. */
  private static final class NameImplementations extends ObjectMapper.DefaultTypeResolverBuilder {
    NameImplementations() {
      super(ObjectMapper.DefaultTyping.NON_FINAL, BasicPolymorphicTypeValidator.builder().build());
    }

    @Override
    public boolean useForType(JavaType type) {
      return type.isJavaLangObject() || (type.isInterface() && !type.isContainerType());
    }
  }
}
