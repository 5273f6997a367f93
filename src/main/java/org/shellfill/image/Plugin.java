package org.shellfill.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Predicate;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;

/** An ImageIO plug-in, chosen by maker, since plug-ins for one format differ in what they alter. */
record Plugin(String format, String packagePrefix) {

  /** Something to do with a reader that has its input. */
  @FunctionalInterface
  interface Reading<T> {
    T from(ImageReader reader) throws IOException;
  }

  /** Changes a writer's default settings, and gives the metadata to write. */
  @FunctionalInterface
  interface Settings {
    IIOMetadata adjust(ImageWriteParam parameters, IIOMetadata defaults) throws IOException;
  }

  static Plugin jdk(String format) {
    return new Plugin(format, "com.sun.imageio.");
  }

  <T> T read(Path file, Reading<T> reading) throws IOException {
    try (ImageInputStream input = ImageIO.createImageInputStream(file.toFile())) {
      return read(input, reading);
    }
  }

  <T> T read(ImageInputStream input, Reading<T> reading) throws IOException {
    ImageReader reader = choose(ImageIO.getImageReadersByFormatName(format));
    try {
      reader.setInput(input, false, true);
      return reading.from(reader);
    } finally {
      reader.dispose();
    }
  }

  /** The layout of what {@code reader.read(0)} gives. */
  static Layout layout(ImageReader reader, Metadata metadata) throws IOException {
    Size size = Codec.size(reader.getWidth(0), reader.getHeight(0));
    return Rasters.layout(size, reader.getImageTypes(0).next().getColorModel(), metadata);
  }

  /** Readers patch over damage with a warning; this makes such a warning a refusal. */
  static void refuseWarnings(ImageReader reader, Predicate<String> meansDamage) {
    reader.addIIOReadWarningListener(
        (source, warning) -> {
          if (meansDamage.test(warning)) {
            throw new IllegalStateException("the file is damaged (" + warning + ")");
          }
        });
  }

  void write(Image image, Path file, Settings settings) throws IOException {
    ImageWriter writer = choose(ImageIO.getImageWritersByFormatName(format));
    Files.write(file, new byte[0]); // The stream below would keep the tail of a longer file.
    try (ImageOutputStream output = new FileImageOutputStream(file.toFile())) {
      var view = Rasters.view(image);
      ImageWriteParam parameters = writer.getDefaultWriteParam();
      IIOMetadata defaults =
          writer.getDefaultImageMetadata(new ImageTypeSpecifier(view), parameters);
      IIOMetadata metadata = settings.adjust(parameters, defaults);
      writer.setOutput(output);
      writer.write(null, new IIOImage(view, null, metadata), parameters);
    } finally {
      writer.dispose();
    }
  }

  private <T> T choose(Iterator<T> candidates) throws IOException {
    while (candidates.hasNext()) {
      T candidate = candidates.next();
      if (candidate.getClass().getName().startsWith(packagePrefix)) {
        return candidate;
      }
    }
    throw new IOException("this Java has no " + format + " plug-in from " + packagePrefix + "*");
  }
}
