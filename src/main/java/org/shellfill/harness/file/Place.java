package org.shellfill.harness.file;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlPosition;

/**
 * Where a value was written.
 *
 * @param origin a file, or a {@code --set} option
 * @param line 0 where there is none
 * @param key the dotted key; empty for the whole file
 */
record Place(String origin, int line, String key) {
  static Place of(String origin) {
    return new Place(origin, 0, "");
  }

  Place child(String name) {
    String quoted = Toml.joinKeyPath(List.of(name));
    return new Place(origin, line, key.isEmpty() ? quoted : key + "." + quoted);
  }

  Place item(int index) {
    return new Place(origin, line, key + "[" + index + "]");
  }

  Place at(@Nullable TomlPosition position) {
    return position == null ? this : new Place(origin, position.line(), key);
  }

  BadInputException fault(String problem) {
    String where = line == 0 ? origin : origin + ", line " + line;
    return new BadInputException(where + ": " + (key.isEmpty() ? "" : key + ": ") + problem);
  }
}
