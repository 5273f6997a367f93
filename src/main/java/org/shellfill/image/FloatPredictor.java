package org.shellfill.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.stream.ImageInputStream;

/**
 * TIFF's floating-point predictor, which most compressed float files use and the JDK refuses. It is
 * hidden from the JDK, and undone afterwards.
 */
final class FloatPredictor {

  static final int TAG_VALUE = 3;

  private static final int ENTRY_BYTES = 12;
  private static final int VALUE_OFFSET = 8;

  private FloatPredictor() {}

  /** A copy of the file, in memory, whose first page claims to have no predictor. */
  static ImageInputStream hiddenIn(Path file, ByteOrder order) throws IOException {
    ByteBuffer tiff = ByteBuffer.wrap(Files.readAllBytes(file)).order(order);
    int page = tiff.getInt(4);
    for (int i = 0; i < tiff.getChar(page); i++) {
      int entry = page + Short.BYTES + i * ENTRY_BYTES;
      if (tiff.getChar(entry) == TIFF.TAG_PREDICTOR) {
        tiff.putShort(entry + VALUE_OFFSET, (short) BaselineTIFFTagSet.PREDICTOR_NONE);
      }
    }
    return new ByteArrayImageInputStream(tiff.array());
  }

  /** Each row holds its bytes as differences, grouped by significance. */
  static void undo(Image image, ByteOrder order) {
    int length = image.layout().rowSamples();
    int width = image.type().bytes();
    int stride = image.channels().count();
    byte[] grouped = new byte[length * width];
    ByteBuffer stored = ByteBuffer.wrap(grouped).order(order);
    Samples samples = image.samples();
    for (int start = 0; start < length * image.size().height(); start += length) {
      if (samples.array() instanceof float[] floats) {
        stored.asFloatBuffer().put(floats, start, length);
      } else {
        stored.asDoubleBuffer().put((double[]) samples.array(), start, length);
      }
      for (int i = stride; i < grouped.length; i++) {
        grouped[i] += grouped[i - stride];
      }
      for (int i = 0; i < length; i++) {
        long bits = 0;
        for (int group = 0; group < width; group++) {
          bits = (bits << Byte.SIZE) | Byte.toUnsignedLong(grouped[group * length + i]);
        }
        samples.set(
            start + i,
            width == Float.BYTES
                ? Float.intBitsToFloat((int) bits)
                : Double.longBitsToDouble(bits));
      }
    }
  }
}
