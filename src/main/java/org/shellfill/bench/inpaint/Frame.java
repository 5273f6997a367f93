package org.shellfill.bench.inpaint;

import java.util.Arrays;
import org.shellfill.bench.WrongAnswerException;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;

/** A generated colour frame with its damage: smooth shading, slanted edges and mild noise. */
enum Frame {
  SMALL_CRACKS(1920, 1080),
  LARGE_CRACKS(4000, 4000),
  DISC(2048, 2048);

  /** Two families of cracks this wide and this far apart cover 2.6% of a frame. */
  private static final int CRACK_WIDTH = 3;

  private static final int CRACK_SPACING = 228;
  private static final double DISC_PIXELS = 1e6;
  private static final int EDGE_CONTRAST = 48;
  private static final int COLOURS = 3;
  private static final double GREY = 128;

  private final int width;
  private final int height;

  Frame(int width, int height) {
    this.width = width;
    this.height = height;
  }

  private Size size() {
    return new Size(width, height);
  }

  String label() {
    return size() + (this == DISC ? " disc" : " cracks");
  }

  /** The hole is painted white, so that a pixel left unfilled is far from right. */
  Damage damage() {
    Mask hole = this == DISC ? disc() : cracks();
    Image.SampleFunction damaged = (x, y, c) -> hole.contains(x, y) ? 255 : intact(x, y, c);
    return new Damage(Image.of(size(), Channels.RGB, SampleType.UINT8, damaged), hole);
  }

  private int intact(int x, int y, int channel) {
    int steep = ((12 * x + 5 * y) >> 11) & 1;
    int shallow = ((4 * x - 9 * y) >> 11) & 1;
    int shaded =
        switch (channel) {
          case 0 -> 130 + (x >> 6) + EDGE_CONTRAST * steep;
          case 1 -> 10 + (y >> 6) + EDGE_CONTRAST * shallow;
          default -> 10 + ((x + y) >> 7) + EDGE_CONTRAST * (steep ^ shallow);
        };
    return shaded + noise((y * width + x) * COLOURS + channel);
  }

  /** From −4 to 3, by a multiplicative hash. */
  private static int noise(int sample) {
    int mixed = sample * 0x9E3779B9;
    return ((mixed ^ (mixed >>> 15)) * 0x85EBCA6B) >> 29;
  }

  private Mask disc() {
    double centre = width / 2.0;
    return Mask.of(
        size(),
        (x, y) ->
            (x - centre) * (x - centre) + (y - centre) * (y - centre) < DISC_PIXELS / Math.PI);
  }

  private Mask cracks() {
    int[] sway = new int[Math.max(width, height)];
    Arrays.setAll(sway, t -> (int) (100 + 40 * Math.sin(t / 90.0) + 5 * Math.sin(t / 17.0)));
    return Mask.of(
        size(),
        (x, y) ->
            (x + sway[y]) % CRACK_SPACING < CRACK_WIDTH
                || (y + sway[x]) % CRACK_SPACING < CRACK_WIDTH);
  }

  /** Throws a {@link WrongAnswerException} unless {@code filled} mends this frame's damage. */
  void check(Mask hole, Image filled) {
    double error = 0;
    double errorOfGrey = 0;
    double[] row = new double[width * COLOURS];
    for (int y = 0; y < height; y++) {
      filled.readRun(0, y, width, row, 0);
      for (int x = 0; x < width; x++) {
        for (int channel = 0; channel < COLOURS; channel++) {
          double truth = intact(x, y, channel);
          double miss = row[x * COLOURS + channel] - truth;
          if (hole.contains(x, y)) {
            error += miss * miss;
            errorOfGrey += (GREY - truth) * (GREY - truth);
          } else if (miss != 0) {
            throw new WrongAnswerException("it changed the known pixel (%s, %s)".formatted(x, y));
          }
        }
      }
    }
    // Deep in the disc only the shading can be recovered; in a crack, all but the noise.
    if (error > errorOfGrey / (this == DISC ? 2 : 50)) {
      throw new WrongAnswerException("the fill does not continue the picture");
    }
  }
}
