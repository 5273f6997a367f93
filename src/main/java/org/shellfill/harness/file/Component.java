package org.shellfill.harness.file;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a record asks of one key of its table. */
record Component(JavaType type, boolean required) {
  /** The record's components by key, in the order of their declaration. */
  static Map<String, Component> of(JavaType record) {
    Map<String, Component> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getRawClass().getRecordComponents()) {
      JavaType type =
          Binder.MAPPER
              .getTypeFactory()
              .resolveMemberType(component.getGenericType(), record.getBindings());
      boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      components.put(key(component), new Component(type, !nullable && !type.isReferenceType()));
    }
    return components;
  }

  private static String key(RecordComponent component) {
    JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
    return renamed != null && !renamed.value().isEmpty()
        ? renamed.value()
        : PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(component.getName());
  }
}
