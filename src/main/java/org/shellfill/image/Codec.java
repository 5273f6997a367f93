package org.shellfill.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes one file format. Samples pass through untouched by colour management. */
interface Codec {

  /** Decodes the pixels, in their stored orientation. */
  @FunctionalInterface
  interface Decoder {
    Image decode() throws IOException;
  }

  /**
   * What is known of a file before it is decoded.
   *
   * @param notes what the user should hear of, such as a conversion
   */
  record Header(
      Layout layout,
      Orientation orientation,
      Metadata metadata,
      List<String> notes,
      Decoder decoder) {}

  /** Reads the header, and checks what can be checked without decoding. */
  Header open(Path file) throws IOException;

  void write(Image image, Metadata metadata, Path file) throws IOException;

  /** The size in a header, if it is within the pixel limit. */
  static Size size(long width, long height) throws IOException {
    if (width < 1 || height < 1 || (double) width * height > Size.MAX_PIXELS) {
      throw new IOException(
          "it is %sx%s, and the limit is from 1 pixel to %s megapixels"
              .formatted(width, height, Size.MAX_PIXELS / 1_000_000));
    }
    return new Size((int) width, (int) height);
  }
}
