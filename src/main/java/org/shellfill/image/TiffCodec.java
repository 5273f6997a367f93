package org.shellfill.image;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_ICC_PROFILE;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageInputStream;

/** TIFF. TwelveMonkeys reads more kinds than the JDK, but clamps floats and cannot write them. */
final class TiffCodec implements Codec {

  private static final Plugin JDK = Plugin.jdk("tiff");
  private static final Plugin TWELVE_MONKEYS = new Plugin("tiff", "com.twelvemonkeys.");

  /** The tags of the first page. */
  private record Tags(Directory page, int pages, ByteOrder order, boolean isBig) {

    static Tags read(Path file) throws IOException {
      try (ImageInputStream input = ImageIO.createImageInputStream(file.toFile())) {
        CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(input);
        if (pages.directoryCount() == 0) {
          throw new EOFException();
        }
        input.seek(2);
        boolean isBig = input.readShort() == TIFF.BIGTIFF_MAGIC;
        return new Tags(pages.getDirectory(0), pages.directoryCount(), input.getByteOrder(), isBig);
      }
    }

    long[] all(int tag) {
      Entry entry = page.getEntryById(tag);
      if (entry == null) {
        return new long[0];
      }
      Object value = entry.getValue();
      return value instanceof Number number
          ? new long[] {number.longValue()}
          : IntStream.range(0, Array.getLength(value))
              .mapToLong(i -> Array.getLong(value, i))
              .toArray();
    }

    long first(int tag, long fallback) {
      long[] values = all(tag);
      return values.length == 0 ? fallback : values[0];
    }

    Metadata metadata() {
      Entry entry = page.getEntryById(TAG_ICC_PROFILE);
      return entry != null && entry.getValue() instanceof byte[] profile
          ? Metadata.NONE.withProfile(profile)
          : Metadata.NONE;
    }

    boolean hasFloatPredictor() {
      return first(TIFF.TAG_PREDICTOR, 1) == FloatPredictor.TAG_VALUE;
    }

    boolean isPremultiplied() {
      return first(TIFF.TAG_EXTRA_SAMPLES, 0) == BaselineTIFFTagSet.EXTRA_SAMPLES_ASSOCIATED_ALPHA;
    }
  }

  @Override
  public Header open(Path file) throws IOException {
    Tags tags = Tags.read(file);
    Size size =
        Codec.size(tags.first(TIFF.TAG_IMAGE_WIDTH, 0), tags.first(TIFF.TAG_IMAGE_HEIGHT, 0));
    checkLength(tags, TIFF.TAG_STRIP_OFFSETS, TIFF.TAG_STRIP_BYTE_COUNTS, Files.size(file));
    checkLength(tags, TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS, Files.size(file));
    Plugin plugin = plugin(tags);
    Metadata metadata = tags.metadata();
    ColorModel model = plugin.read(file, reader -> reader.getRawImageType(0).getColorModel());
    Layout layout = Rasters.layout(size, model, metadata);
    List<String> notes = new ArrayList<>();
    if (Rasters.isCmyk(model)) {
      notes.add(Cmyk.note(metadata));
    }
    if (tags.isPremultiplied()) {
      notes.add("its premultiplied colours were divided by alpha");
    }
    if (tags.pages() > 1) {
      notes.add("only the first of its " + tags.pages() + " pages is read");
    }
    return new Header(
        layout,
        Orientation.ofTag(tags.first(TIFF.TAG_ORIENTATION, 1)),
        metadata,
        notes,
        () -> toImage(decode(file, plugin, tags), layout, tags));
  }

  private static void checkLength(Tags tags, int offsetTag, int countTag, long length)
      throws EOFException {
    long[] offsets = tags.all(offsetTag);
    long[] counts = tags.all(countTag);
    for (int i = 0; i < Math.min(offsets.length, counts.length); i++) {
      if (offsets[i] + counts[i] > length) {
        throw new EOFException();
      }
    }
  }

  /** Refuses the kinds that a plug-in would decode to wrong numbers. */
  private static Plugin plugin(Tags tags) throws IOException {
    long format = tags.first(TIFF.TAG_SAMPLE_FORMAT, 1);
    long bits = tags.first(TIFF.TAG_BITS_PER_SAMPLE, 1);
    boolean floats = format == BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
    if (floats
        ? bits < Float.SIZE
        : format == BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER && bits != Short.SIZE) {
      throw new IOException(
          bits
              + "-bit "
              + (floats ? "floats" : "signed samples")
              + " are not supported; save it as 32-bit float");
    }
    if (tags.hasFloatPredictor()
        && (tags.all(TIFF.TAG_TILE_WIDTH).length > 0
            || tags.first(TIFF.TAG_PLANAR_CONFIGURATION, 1) != 1)) {
      throw new IOException("the floating-point predictor is supported only in interleaved strips");
    }
    if (floats && tags.isBig()) {
      throw new IOException("floats are supported in classic TIFF, but not in BigTIFF");
    }
    return floats ? JDK : TWELVE_MONKEYS;
  }

  private static BufferedImage decode(Path file, Plugin plugin, Tags tags) throws IOException {
    if (!tags.hasFloatPredictor()) {
      return plugin.read(file, TiffCodec::readRaw);
    }
    try (ImageInputStream input = FloatPredictor.hiddenIn(file, tags.order())) {
      return plugin.read(input, TiffCodec::readRaw);
    }
  }

  private static BufferedImage readRaw(ImageReader reader) throws IOException {
    Plugin.refuseWarnings(
        reader, warning -> warning.matches("(?is).*(corrupt|truncated|premature).*"));
    ImageReadParam parameters = reader.getDefaultReadParam();
    parameters.setDestinationType(reader.getRawImageType(0));
    return reader.read(0, parameters);
  }

  private static Image toImage(BufferedImage decoded, Layout layout, Tags tags) throws IOException {
    Image image =
        Rasters.isCmyk(decoded.getColorModel())
            ? Cmyk.toRgb(decoded.getRaster(), layout, tags.metadata())
            : Rasters.toImage(decoded, layout);
    if (tags.hasFloatPredictor()) {
      FloatPredictor.undo(image, tags.order());
    }
    if (tags.isPremultiplied() && image.channels().hasAlpha()) {
      divideByAlpha(image);
    }
    return image;
  }

  private static void divideByAlpha(Image image) {
    Samples samples = image.samples();
    int colours = image.channels().colours();
    double opaque = image.type().isFloat() ? 1 : image.type().max();
    for (int pixel = 0; pixel < image.size().pixels(); pixel++) {
      int first = pixel * (colours + 1);
      double alpha = samples.get(first + colours) / opaque;
      for (int i = first; alpha > 0 && i < first + colours; i++) {
        samples.set(i, samples.get(i) / alpha);
      }
    }
  }

  @Override
  public void write(Image image, Metadata metadata, Path file) throws IOException {
    JDK.write(
        image,
        file,
        (parameters, defaults) -> {
          TIFFDirectory directory = TIFFDirectory.createFromMetadata(defaults);
          TIFFTag tag = BaselineTIFFTagSet.getInstance().getTag(TAG_ICC_PROFILE);
          metadata
              .iccProfile()
              .map(profile -> new TIFFField(tag, TIFFTag.TIFF_UNDEFINED, profile.length, profile))
              .ifPresent(directory::addTIFFField);
          return directory.getAsMetadata();
        });
  }
}
