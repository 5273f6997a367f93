package org.shellfill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shellfill.opencl.ChildProcess;

class LibraryManualTest {

  @Test
  void theExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of("docs/library.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
    String java = String.join(File.separator, System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");

    // Given a source file, java compiles it and then runs it.
    ChildProcess example =
        ChildProcess.run(new ProcessBuilder(java, "-cp", classes, source.toString()), folder);

    assertThat(example.exitCode()).as(example.err()).isZero();
    assertThat(example.out()).isEqualToNormalizingNewlines(block(manual, "text"));
  }

  private static String block(String markdown, String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\\R(.*?)```").matcher(markdown);
    assertThat(block.find()).as("a block of " + language).isTrue();
    return block.group(1);
  }
}
