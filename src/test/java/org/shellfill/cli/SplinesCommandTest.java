package org.shellfill.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shellfill.image.Inputs.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplinesCommandTest {

  @TempDir Path folder;

  @Test
  void anEmptyOrUntouchedFileIsReplacedWhateverItWasMadeFrom() throws IOException {
    Path svg = Files.createFile(folder.resolve("guide.svg"));
    splines("", svg).succeeded();
    String first = Files.readString(svg);

    splines(" --dilate 2", svg).succeeded();

    assertThat(svg).content().startsWith("<?xml").isNotEqualTo(first);
  }

  @Test
  void anyOtherFileIsReplacedOnlyByForce() throws IOException {
    Path svg = folder.resolve("guide.svg");
    splines("", svg).succeeded();
    String written = Files.readString(svg);
    List<String> edits =
        List.of(
            written.replace("</svg>", "<path d=\"m 1,2 30,4\"/></svg>"),
            written.replace("#00e0ff", "#ff0000"),
            written + "<!-- a note -->",
            "<svg/>");

    for (String edited : edits) {
      Files.writeString(svg, edited);
      splines("", svg).wasRefusedWith("guide.svg", "edited", "--force");
      splines("", folder.resolve("new/../guide.svg")).wasRefusedWith("--force");
      assertThat(svg).content().isEqualTo(edited);

      splines(" --force", svg).succeeded();
      assertThat(svg).content().isEqualTo(written);
    }
  }

  @Test
  void oneEditedFileStopsAWholeFolder() throws IOException {
    Path frames = Files.createDirectory(folder.resolve("frames"));
    Files.copy(input("grey.png"), frames.resolve("a.png"));
    Files.copy(input("grey.png"), frames.resolve("b.png"));
    Path guides = Files.createDirectory(folder.resolve("guides"));
    Files.writeString(guides.resolve("b.svg"), "<svg/>");

    Shell.run("splines", frames, input("mask.png"), "-o", guides).wasRefusedWith("b.svg");

    assertThat(guides.toFile().list()).containsExactly("b.svg");
    assertThat(guides.resolve("b.svg")).hasContent("<svg/>");
  }

  private static Shell splines(String options, Path svg) {
    return Shell.run("splines" + options, input("grey.png"), input("mask.png"), "-o", svg);
  }
}
