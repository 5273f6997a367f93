package org.shellfill.experiment.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shellfill.experiment.Trial;
import org.shellfill.experiment.scene.Paint;
import org.shellfill.experiment.setup.ImageMethod;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Verdict;
import org.shellfill.harness.data.Cell;
import org.shellfill.harness.data.Selection;
import org.shellfill.harness.file.ExperimentFile;
import org.shellfill.harness.file.Overrides;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.Metadata;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.inpaint.Inpainter;

class QualityTest {

  private static final Size SIZE = new Size(48, 48);

  @TempDir Path folder;

  @Test
  void theClaimsHoldOnTheScenes() {
    Trial trial =
        Trial.of(
            "quality",
            Quality::new,
            Trial.CPU,
            "size=96",
            "masks=scratches,text,discs",
            "methods=telea,coherence-transport,guidefill,semi-implicit-guidefill,least-blur");

    assertThat(trial.verdicts("").subList(0, 8)).containsOnly(Verdict.REPRODUCED);
    assertThat(trial.table("scores").rows()).hasSize(3 * 3 * 5);
  }

  @Test
  void aMaskWithNoWholePatchLeavesAnEmptyCellAndANote() {
    Trial trial =
        Trial.of("quality", Quality::new, Trial.CPU, "size=96", "masks=grid", "methods=sobolev");

    Selection row = trial.table("summary").where("mask", "grid");
    assertThat(row.cells("psnr_db")).containsExactly(new Cell.Empty());
    assertThat(row.cells("note")).containsExactly(Cell.text("no whole patch is known in 3 of 3"));
    assertThat(trial.verdicts("")).containsOnly(Verdict.SKIPPED);
  }

  @Test
  void aMethodThatDoesNothingFails() {
    Inpainter idle = (damage, execution) -> new Inpainted(damage.image(), 0, 0, List.of());
    Trial trial = withCoherenceTransportAs(idle);

    assertThat(trial.verdicts("known-range")).containsExactly(Verdict.FAILED);
    assertThat(trial.verdicts("beats-flat-fill"))
        .containsExactly(Verdict.REPRODUCED, Verdict.FAILED);
    assertThat(trial.verdicts("coherence-beats-telea")).containsExactly(Verdict.FAILED);
  }

  @Test
  void aMethodThatTouchesAKnownPixelFails() {
    Inpainter careless =
        (damage, execution) ->
            new Inpainted(damage.image().edited(pixels -> pixels.set(0, 0, 0, 0)), 0, 0, List.of());

    assertThat(withCoherenceTransportAs(careless).verdicts("only-the-hole"))
        .containsExactly(Verdict.FAILED);
  }

  @Test
  void masksBesideAPhotographAreUsedAsGiven() throws IOException {
    write("old-wall.png", Scene.WOOD.draw(48));
    write("old-wall-top-bar.png", bar(SIZE));
    write("plain.tif", Paint.grey(9).inGrey(SIZE));
    Files.writeString(folder.resolve("notes.txt"), "not a picture");

    Trial trial = Trial.of(onFolder("masks=given,grid", "methods=guidefill"));

    Selection scores = trial.table("scores").all();
    assertThat(scores.cells("image"))
        .containsExactly(
            Cell.text("old-wall.png"), Cell.text("old-wall.png"), Cell.text("plain.tif"));
    assertThat(scores.where("mask", "given-top-bar").numbers("masked_pixels"))
        .containsExactly(3 * 48);
    assertThat(trial.verdicts(""))
        .containsExactly(Verdict.REPRODUCED, Verdict.REPRODUCED, Verdict.SKIPPED, Verdict.SKIPPED);
  }

  @Test
  void aPhotographIsKnownByItsContentAndNotItsPath() throws IOException {
    write("a.png", Scene.WOOD.draw(48));
    String before = pointsAsJson();
    Files.move(folder.resolve("a.png"), folder.resolve("b.png"));
    assertThat(pointsAsJson()).isEqualTo(before);

    write("b.png", Scene.HILLS.draw(48));
    assertThat(pointsAsJson()).isNotEqualTo(before);
  }

  @Test
  void filesThatCannotServeAreRefusedBeforeAnyWork() throws IOException {
    assertRefused("has no PNG");
    write("a.png", Scene.WOOD.draw(48));
    assertRefused("no mask is given", "masks=given");
    write("a-2.png", Scene.HILLS.draw(48));
    assertRefused("looks like a photograph");
    write("a-2.png", bar(new Size(40, 48)));
    assertRefused("40x48");
    write("a-2.png", Paint.grey(0).inGrey(SIZE));
    assertRefused("marks no pixel");
    Files.delete(folder.resolve("a-2.png"));
    write(
        "b.tif",
        Image.of(SIZE, Channels.GREY, SampleType.FLOAT32, (x, y, c) -> x == 3 ? Double.NaN : y));
    assertRefused("NaN");
    Files.write(
        folder.resolve("a.png"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.png")), 300));
    assertRefused("cannot read");
  }

  private static Trial withCoherenceTransportAs(Inpainter wrong) {
    return Trial.of(
        new Quality(
            file(
                List.of(
                    "size=96", "masks=scratches,text,discs", "methods=telea,coherence-transport")),
            method -> method == ImageMethod.TELEA ? method.inpainter() : wrong));
  }

  private void assertRefused(String cause, String... overrides) {
    assertThatThrownBy(() -> onFolder(overrides))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private String pointsAsJson() throws IOException {
    return new ObjectMapper().writeValueAsString(onFolder().sweeps().get(1).points());
  }

  private Quality onFolder(String... overrides) {
    return new Quality(
        file(Stream.concat(Stream.of("photos=" + folder), Stream.of(overrides)).toList()),
        Trial.CPU);
  }

  private static ExperimentFile file(List<String> overrides) {
    return Overrides.apply(overrides, List.of(ExperimentFile.resource("experiments/quality.toml")))
        .get(0);
  }

  private static Image bar(Size size) {
    return Image.of(
        size, Channels.GREY, SampleType.UINT8, (x, y, c) -> y >= 10 && y < 13 ? 255 : 0);
  }

  private void write(String name, Image image) {
    ImageFile.write(image, Metadata.NONE, folder.resolve(name));
  }
}
