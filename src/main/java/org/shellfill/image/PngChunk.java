package org.shellfill.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** A chunk of a PNG file. The JDK's reader checks no checksum, so we walk the chunks as well. */
final class PngChunk {

  private static final int SIGNATURE_BYTES = 8;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String type;
  private final byte[] data;

  PngChunk(String type, byte[] data) {
    this.type = type;
    this.data = data;
  }

  String type() {
    return type;
  }

  byte[] data() {
    return data.clone();
  }

  /** Checks every chunk up to the end of the image, and gives all but the pixel data. */
  static List<PngChunk> readAll(Path file) throws IOException {
    List<PngChunk> chunks = new ArrayList<>();
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (var input =
        new DataInputStream(
            new CheckedInputStream(
                new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES), checksum))) {
      input.skipNBytes(SIGNATURE_BYTES);
      for (String type = ""; !type.equals("IEND"); ) {
        int length = input.readInt();
        if (length < 0) {
          throw new EOFException();
        }
        checksum.reset();
        type = new String(input.readNBytes(4), ISO_8859_1);
        if (type.equals("IDAT")) {
          for (int left = length; left > 0; left -= buffer.length) {
            input.readFully(buffer, 0, Math.min(left, buffer.length));
          }
        } else {
          chunks.add(new PngChunk(type, input.readNBytes(length)));
        }
        if ((int) checksum.getValue() != input.readInt()) {
          throw new IOException("the file is damaged (a checksum is wrong)");
        }
        if (type.equals("IHDR")) {
          ByteBuffer header = ByteBuffer.wrap(chunks.get(0).data);
          Codec.size(header.getInt(0), header.getInt(4)); // Refuses a huge image at once.
        }
      }
    }
    return chunks;
  }
}
