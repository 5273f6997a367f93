package org.shellfill.cli;

import java.util.List;
import java.util.Locale;
import org.shellfill.harness.Names;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an enum's constants as experiment files spell them. */
final class Choices {

  private Choices() {}

  static <E extends Enum<E>> ITypeConverter<E> of(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> names = constants.stream().map(Names::of).toList();
    return text -> {
      int index = names.indexOf(text.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new TypeConversionException(
            "'" + text + "' is not one of " + String.join(", ", names));
      }
      return constants.get(index);
    };
  }
}
