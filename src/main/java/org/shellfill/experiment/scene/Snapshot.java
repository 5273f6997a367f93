package org.shellfill.experiment.scene;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

/**
 * An 8-bit picture in a form that a measurement can hold, since it is small as JSON.
 *
 * @param samples interleaved and top row first, deflated, in Base64
 */
public record Snapshot(Size size, Channels channels, String samples) {

  /** Keeps an image whose samples are grey levels; they are rounded, and clamped to 0..255. */
  public static Snapshot of(Image image) {
    byte[] bytes = new byte[image.size().pixels() * image.channels().count()];
    int next = 0;
    for (int y = 0; y < image.size().height(); y++) {
      for (int x = 0; x < image.size().width(); x++) {
        for (int channel = 0; channel < image.channels().count(); channel++) {
          bytes[next++] = (byte) Pictures.level(image.sample(x, y, channel));
        }
      }
    }
    return new Snapshot(image.size(), image.channels(), pack(bytes));
  }

  /** Unpacks the picture, anew at each call. */
  public Image toImage() {
    byte[] bytes = unpack(samples);
    int count = channels.count();
    return Image.of(
        size,
        channels,
        SampleType.UINT8,
        (x, y, channel) -> Byte.toUnsignedInt(bytes[(y * size.width() + x) * count + channel]));
  }

  private static String pack(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static byte[] unpack(String text) {
    byte[] packed = Base64.getDecoder().decode(text);
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
