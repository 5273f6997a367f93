package org.shellfill.image;

import java.util.Objects;
import java.util.function.Consumer;

/** An immutable raster, kept in its own sample type so that untouched pixels keep their bits. */
public final class Image {

  /** The value of each sample of an image to be made. */
  @FunctionalInterface
  public interface SampleFunction {
    double at(int x, int y, int channel);
  }

  /** Changes samples of a copy. Whole-number types round and clamp. */
  @FunctionalInterface
  public interface Editor {
    void set(int x, int y, int channel, double value);
  }

  private final Size size;
  private final Channels channels;
  private final SampleType type;
  private final int channelCount;
  private final Samples samples;

  /** Takes over interleaved samples, top row first. */
  Image(Size size, Channels channels, SampleType type, Samples samples) {
    this.size = size;
    this.channels = channels;
    this.type = type;
    this.samples = samples;
    channelCount = channels.count();
  }

  public static Image of(Size size, Channels channels, SampleType type, SampleFunction function) {
    Samples samples = Samples.allocate(type, size.pixels() * channels.count());
    int index = 0;
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        for (int channel = 0; channel < channels.count(); channel++) {
          samples.set(index++, function.at(x, y, channel));
        }
      }
    }
    return new Image(size, channels, type, samples);
  }

  public Size size() {
    return size;
  }

  public Channels channels() {
    return channels;
  }

  public SampleType type() {
    return type;
  }

  public double sample(int x, int y, int channel) {
    return samples.get(index(x, y, channel));
  }

  /** Copies all channels of {@code pixels} pixels, from (x, y) rightwards, into an array. */
  public void readRun(int x, int y, int pixels, double[] into, int offset) {
    Objects.checkFromIndexSize(x, pixels, size.width());
    int first = index(x, y, 0);
    for (int sample = 0; sample < pixels * channelCount; sample++) {
      into[offset + sample] = samples.get(first + sample);
    }
  }

  /** A copy with some samples changed. The editor must not be used after {@code edits} returns. */
  public Image edited(Consumer<Editor> edits) {
    Samples copy = samples.copy();
    edits.accept((x, y, channel, value) -> copy.set(index(x, y, channel), value));
    return new Image(size, channels, type, copy);
  }

  Samples samples() {
    return samples;
  }

  Layout layout() {
    return new Layout(size, channels, type);
  }

  private int index(int x, int y, int channel) {
    int pixel =
        Objects.checkIndex(y, size.height()) * size.width() + Objects.checkIndex(x, size.width());
    return pixel * channelCount + Objects.checkIndex(channel, channelCount);
  }
}
