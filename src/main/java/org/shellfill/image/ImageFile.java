package org.shellfill.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * An image file whose header has been read and checked. Sizes and pixels are as displayed, that is,
 * after any EXIF orientation. Every fault is an {@link ImageFileException}.
 *
 * <pre>{@code
 * ImageFile photo = ImageFile.open(Path.of("photo.png"));
 * Mask hole = ImageFile.open(Path.of("mask.png")).readMask(System.err::println);
 * Image filled = inpainter.inpaint(new Damage(photo.read(), hole)).image();
 * ImageFile.write(filled, photo.metadata(), Path.of("filled.png"));
 * }</pre>
 */
public final class ImageFile {

  private static final long MEGABYTE = 1 << 20;
  private static final long PROGRAM_BYTES = 16 * MEGABYTE;

  private final Path path;
  private final ImageFormat format;
  private final Codec.Header header;

  private ImageFile(Path path, ImageFormat format, Codec.Header header) {
    this.path = path;
    this.format = format;
    this.header = header;
  }

  /** Reads the header, and refuses an image past the pixel limit or too large for the heap. */
  public static ImageFile open(Path path) {
    try {
      ImageFormat format = ImageFormat.ofContent(path);
      Codec.Header header = format.codec().open(path);
      checkHeap(header.layout());
      return new ImageFile(path, format, header);
    } catch (IOException | RuntimeException e) { // Decoders meet damage with all kinds of fault.
      throw new ImageFileException("read", path, e);
    }
  }

  /** Decoding holds two copies, and so does editing; a byte a pixel is left for masks. */
  private static void checkHeap(Layout layout) throws IOException {
    long needed = 2 * layout.bytes() + layout.size().pixels() + PROGRAM_BYTES;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new IOException(
          "at %s it needs %s MB of memory or more, and Java's heap is %s MB; set JAVA_OPTS=-Xmx%sm"
              .formatted(layout.size(), needed / MEGABYTE, heap / MEGABYTE, 2 * needed / MEGABYTE));
    }
  }

  public Path path() {
    return path;
  }

  public Size size() {
    return layout().size();
  }

  private Layout layout() {
    return header.orientation().displayed(header.layout());
  }

  /** What to write with an image made from this one. A profile for other channels is left out. */
  public Metadata metadata() {
    Metadata stored = header.metadata();
    boolean grey = header.layout().channels().colours() == 1;
    return stored.describes(grey ? "GRAY" : "RGB ") ? stored : stored.withProfile(null);
  }

  /** What a user should be told of how this file is read, such as a conversion from CMYK. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(header.notes());
    Metadata stored = header.metadata();
    if (stored.iccProfile().isPresent()
        && metadata().iccProfile().isEmpty()
        && !stored.describes("CMYK")) {
      notes.add("its ICC profile does not fit its channels, and is left out");
    }
    stored
        .white()
        .ifPresent(
            white ->
                notes.add(
                    "its samples are kept as they are, with white at "
                        + white
                        + ", which only PNM records"));
    return List.copyOf(notes);
  }

  /** Refuses now a file that {@link #read} would find damaged. */
  public void checkIntact() {
    if (format != ImageFormat.PNG) { // Its checksums were tested when it was opened.
      read();
    }
  }

  public Image read() {
    try {
      return header.orientation().displayed(header.decoder().decode());
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted; // The PNG reader wraps it.
      }
      throw new ImageFileException("read", path, e);
    }
  }

  /**
   * Reads the file as a mask: its bright pixels, or its opaque ones if it is drawn in alpha.
   *
   * @param warnings hears of a mask that is not plainly of two tones
   */
  public Mask readMask(Consumer<String> warnings) {
    return new MaskReader(read(), format == ImageFormat.JPEG).read(warnings);
  }

  /** Refuses a file name whose format cannot hold this image's depth, alpha or profile. */
  public void checkFits(Path output) {
    ImageFormat.holding(layout(), metadata(), output);
  }

  /** Writes an image in the format that the file's extension names. */
  public static void write(Image image, Metadata metadata, Path file) {
    try {
      ImageFormat.holding(image.layout(), metadata, file).codec().write(image, metadata, file);
    } catch (IOException e) {
      throw new ImageFileException("write", file, e);
    }
  }
}
