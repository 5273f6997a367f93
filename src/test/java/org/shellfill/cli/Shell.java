package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a command line did. */
record Shell(int status, String out, String err) {

  /** Runs the words of {@code command}, followed by arguments that may hold spaces. */
  static Shell run(String command, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(command.split(" ", -1)), Arrays.stream(more).map(String::valueOf))
            .toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Shell(status, out.toString(), err.toString());
  }

  Shell succeeded() {
    assertThat(status).as(out + err).isZero();
    return this;
  }

  JsonNode json() throws JsonProcessingException {
    return new ObjectMapper().readTree(succeeded().out());
  }

  /** Asserts exit 2 with one line on standard error that holds each of these. */
  void wasRefusedWith(String... parts) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).contains(parts).doesNotContain("Exception");
  }
}
