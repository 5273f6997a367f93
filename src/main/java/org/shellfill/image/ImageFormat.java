package org.shellfill.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The file formats, which are told by content when read and by extension when written. */
public enum ImageFormat {
  PNG("\\x89PNG", "png"),
  TIFF("II[*+]\\x00|MM\\x00[*+]", "tif", "tiff"),
  JPEG("\\xFF\\xD8\\xFF", "jpg", "jpeg"),
  BMP("BM", "bmp"),
  PNM("P[1-6][\\s#]", "pnm", "pgm", "ppm", "pbm");

  private static final int MAX_JPEG_SIDE = 65_500;
  private static final long MAX_TIFF_BYTES = 4_200_000_000L;

  private final Pattern signature;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  ImageFormat(String signature, String... extensions) {
    this.signature = Pattern.compile(signature);
    this.extensions = List.of(extensions);
  }

  /** The format that a file's extension stands for, in either case. */
  public static Optional<ImageFormat> named(Path file) {
    return Arrays.stream(values())
        .filter(format -> format.extensions.contains(extension(file)))
        .findFirst();
  }

  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static ImageFormat ofContent(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException("it is not a regular file");
    }
    try (InputStream input = Files.newInputStream(file)) {
      String start = new String(input.readNBytes(4), ISO_8859_1);
      return Arrays.stream(values())
          .filter(format -> format.signature.matcher(start).lookingAt())
          .findFirst()
          .orElseThrow(() -> new IOException("it is not a PNG, TIFF, JPEG, BMP or PNM image"));
    }
  }

  /** The format for this file name, if it can hold such an image in full. */
  static ImageFormat holding(Layout layout, Metadata metadata, Path file) {
    ImageFormat format =
        named(file)
            .orElseThrow(
                () ->
                    new ImageFileException(
                        "cannot write "
                            + file
                            + ": end its name in .png, .tif, .jpg, .bmp, .pgm, .ppm or .pnm"));
    Optional<String> loss = format.loss(layout, metadata, extension(file));
    if (loss.isPresent()) {
      String advice =
          PNG.loss(layout, metadata, "png").isEmpty()
              ? "; use .png or .tif"
              : format == TIFF ? "" : "; use .tif";
      throw new ImageFileException(
          "cannot write %s: a .%s file cannot hold %s%s"
              .formatted(file, extension(file), loss.get(), advice));
    }
    return format;
  }

  private Optional<String> loss(Layout layout, Metadata metadata, String extension) {
    SampleType type = layout.type();
    boolean grey = layout.channels().colours() == 1;
    if (this == TIFF) {
      return Optional.of("more than 4 GB").filter(unused -> layout.bytes() > MAX_TIFF_BYTES);
    } else if (type.isFloat() || type == SampleType.INT16) {
      return Optional.of(type.isFloat() ? "floating-point samples" : "signed samples");
    } else if (type == SampleType.UINT16 && (this == JPEG || this == BMP)) {
      return Optional.of("16-bit samples");
    } else if (layout.channels().hasAlpha() && this != PNG) {
      return Optional.of("alpha");
    } else if (metadata.iccProfile().isPresent() && (this == BMP || this == PNM)) {
      return Optional.of("the ICC profile");
    } else if (this == JPEG
        && Math.max(layout.size().width(), layout.size().height()) > MAX_JPEG_SIDE) {
      return Optional.of("a side of more than " + MAX_JPEG_SIDE + " pixels");
    } else if (extension.equals("pbm") || extension.equals(grey ? "ppm" : "pgm")) {
      return Optional.of(grey ? "a grey image" : "colour");
    }
    return Optional.empty();
  }

  Codec codec() {
    return switch (this) {
      case PNG -> new PngCodec();
      case TIFF -> new TiffCodec();
      case JPEG -> new JpegCodec();
      case BMP -> new BmpCodec();
      case PNM -> new PnmCodec();
    };
  }
}
