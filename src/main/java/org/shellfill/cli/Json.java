package org.shellfill.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.PrintWriter;

/** Prints a command's result for {@code --json}, with snake_case keys. */
final class Json {

  private Json() {}

  static void print(Record result, PrintWriter out) throws JsonProcessingException {
    out.println(
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .writerWithDefaultPrettyPrinter()
            .writeValueAsString(result));
  }
}
