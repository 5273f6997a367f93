package org.shellfill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shellfill.image.Inputs.input;
import static org.shellfill.image.Inputs.samples;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shellfill.opencl.ChildProcess;

class LibraryManualTest {

  @TempDir Path folder;

  @Test
  void theExampleCompilesAndPrintsWhatTheManualSays() throws Exception {
    assertThat(run("Example")).isEqualToNormalizingNewlines(block("text", "predicted"));
  }

  @Test
  void theInpaintingExampleFillsAHole() throws Exception {
    Path filled = folder.resolve("filled.png");

    run("Fill", input("grey.png"), input("mask.png"), filled);

    assertThat(samples(filled)).containsOnly(128);
  }

  private String run(String name, Path... files) throws Exception {
    Path source = Files.writeString(folder.resolve(name + ".java"), block("java", "class " + name));
    String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");

    // Given a source file, java compiles it and then runs it.
    List<String> command = new ArrayList<>(List.of(java, "-cp", classes, source.toString()));
    Stream.of(files).forEach(file -> command.add(file.toAbsolutePath().toString()));
    ChildProcess example = ChildProcess.run(new ProcessBuilder(command), folder);

    assertThat(example.exitCode()).as(example.err()).isZero();
    return example.out();
  }

  private static String block(String language, String containing) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(Files.readString(Path.of("docs/library.md")))
        .results()
        .map(block -> block.group(1))
        .filter(block -> block.contains(containing))
        .findFirst()
        .orElseThrow();
  }
}
