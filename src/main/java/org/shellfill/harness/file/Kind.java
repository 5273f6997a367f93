package org.shellfill.harness.file;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.util.ClassUtil;
import org.shellfill.harness.file.Value.Items;
import org.shellfill.harness.file.Value.Scalar;
import org.shellfill.harness.file.Value.Section;

/** The kind of TOML value that a Java type is written as. */
enum Kind {
  WHOLE("a whole number"),
  NUMBER("a number"),
  BOOLEAN("true or false"),
  TEXT("a text in quotes"),
  LIST("a list"),
  TABLE("a table"),
  /** A type that is left to Jackson. */
  OTHER("another kind of value");

  private final String phrase;

  Kind(String phrase) {
    this.phrase = phrase;
  }

  static Kind of(JavaType type) {
    Class<?> raw = type.getRawClass();
    Class<?> boxed = raw.isPrimitive() ? ClassUtil.wrapperType(raw) : raw;
    if (boxed == Integer.class || boxed == Long.class) {
      return WHOLE;
    }
    if (boxed == Double.class) {
      return NUMBER;
    }
    if (boxed == Boolean.class) {
      return BOOLEAN;
    }
    if (boxed == String.class || type.isEnumType()) {
      return TEXT;
    }
    if (type.isCollectionLikeType() || type.isArrayType()) {
      return LIST;
    }
    return type.isMapLikeType() || type.isRecordType() ? TABLE : OTHER;
  }

  boolean fits(Value value) {
    return switch (this) {
      case WHOLE -> value instanceof Scalar && value.json().isIntegralNumber();
      case NUMBER -> value instanceof Scalar && value.json().isNumber();
      case BOOLEAN -> value instanceof Scalar && value.json().isBoolean();
      case TEXT -> value instanceof Scalar && value.json().isTextual();
      case LIST -> value instanceof Items;
      case TABLE -> value instanceof Section;
      case OTHER -> true;
    };
  }

  /** The kind in a few words, to follow "expected". */
  String phrase() {
    return phrase;
  }
}
