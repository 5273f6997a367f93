package org.shellfill.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** PBM, PGM and PPM, plain or raw. Samples are kept as they are, whatever value is white. */
final class PnmCodec implements Codec {

  /** The header's fields; {@code kind} is the digit after "P". */
  private record Preamble(int kind, Size size, int white) {

    static Preamble read(InputStream input) throws IOException {
      input.skipNBytes(1);
      int kind = input.read() - '0';
      Size size = Codec.size(number(input), number(input));
      long white = kind % 3 == 1 ? 255 : number(input);
      if (white < 1 || white > SampleType.UINT16.max()) {
        throw new IOException("its largest value, " + white + ", is not from 1 to 65535");
      }
      return new Preamble(kind, size, (int) white);
    }

    boolean isBitmap() {
      return kind % 3 == 1;
    }

    boolean isPlain() {
      return kind <= 3;
    }

    Layout layout() {
      return new Layout(
          size,
          Channels.of(kind % 3 != 0, false),
          white > 255 ? SampleType.UINT16 : SampleType.UINT8);
    }
  }

  @Override
  public Header open(Path file) throws IOException {
    try (InputStream input = input(file)) {
      Preamble preamble = Preamble.read(input);
      Layout layout = preamble.layout();
      Metadata metadata =
          preamble.white() == layout.type().max()
              ? Metadata.NONE
              : Metadata.NONE.withWhite(preamble.white());
      return new Header(layout, Orientation.UPRIGHT, metadata, List.of(), () -> decode(file));
    }
  }

  private static DataInputStream input(Path file) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
  }

  private static Image decode(Path file) throws IOException {
    try (DataInputStream input = input(file)) {
      Preamble preamble = Preamble.read(input);
      Image image = preamble.layout().blank();
      int length = image.layout().rowSamples();
      byte[] row = new byte[preamble.isBitmap() ? (length + 7) / 8 : length * image.type().bytes()];
      for (int y = 0; y < image.size().height(); y++) {
        if (preamble.isPlain()) {
          readPlainRow(input, preamble, image.samples(), y * length);
        } else {
          input.readFully(row);
          unpackRow(row, preamble, image.samples(), y * length);
        }
      }
      return image;
    }
  }

  private static void readPlainRow(InputStream input, Preamble preamble, Samples samples, int start)
      throws IOException {
    for (int i = 0, length = preamble.layout().rowSamples(); i < length; i++) {
      long value = preamble.isBitmap() ? 255L * ('1' - firstDigit(input)) : number(input);
      if (value < 0 || value > preamble.white()) {
        throw new IOException("the file is damaged (a sample is out of range)");
      }
      samples.set(start + i, (double) value);
    }
  }

  private static void unpackRow(byte[] row, Preamble preamble, Samples samples, int start) {
    if (preamble.isBitmap()) {
      for (int x = 0; x < preamble.size().width(); x++) {
        samples.set(start + x, (row[x / 8] & (0x80 >> (x % 8))) == 0 ? 255 : 0);
      }
    } else if (samples.array() instanceof short[] shorts) {
      ByteBuffer.wrap(row).asShortBuffer().get(shorts, start, row.length / 2);
    } else {
      System.arraycopy(row, 0, samples.array(), start, row.length);
    }
  }

  /** Reads a number and the one byte after it. */
  private static long number(InputStream input) throws IOException {
    long value = 0;
    int next = firstDigit(input);
    for (; next >= '0' && next <= '9'; next = input.read()) {
      value = Math.min(Integer.MAX_VALUE, 10 * value + next - '0');
    }
    if (next == '#') {
      skipLine(input);
    }
    return value;
  }

  private static int firstDigit(InputStream input) throws IOException {
    while (true) {
      int next = input.read();
      if (next >= '0' && next <= '9') {
        return next;
      } else if (next < 0) {
        throw new EOFException();
      } else if (next == '#') {
        skipLine(input);
      } else if (!Character.isWhitespace(next)) {
        throw new IOException("the file is damaged (a number was expected)");
      }
    }
  }

  private static void skipLine(InputStream input) throws IOException {
    int next = input.read();
    while (next >= 0 && next != '\n' && next != '\r') {
      next = input.read();
    }
  }

  @Override
  public void write(Image image, Metadata metadata, Path file) throws IOException {
    int white = metadata.white().orElse((int) image.type().max());
    Size size = image.size();
    String magic = image.channels() == Channels.GREY ? "P5" : "P6";
    int length = image.layout().rowSamples();
    ByteBuffer row = ByteBuffer.allocate(length * image.type().bytes());
    try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(file))) {
      output.write(
          "%s\n%s %s\n%s\n"
              .formatted(magic, size.width(), size.height(), white)
              .getBytes(US_ASCII));
      for (int y = 0; y < size.height(); y++) {
        row.clear();
        for (int i = y * length; row.hasRemaining(); i++) {
          int sample = Math.min(white, (int) image.samples().get(i));
          if (image.type() == SampleType.UINT8) {
            row.put((byte) sample);
          } else {
            row.putShort((short) sample);
          }
        }
        output.write(row.array());
      }
    }
  }
}
