package org.shellfill.image;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Small files of the kinds that trip image programs. */
public final class Inputs {

  private Inputs() {}

  public static Path input(String name) {
    try {
      return Path.of(Inputs.class.getResource("/org/shellfill/inputs/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static double[] samples(Image image) {
    return IntStream.range(0, image.size().pixels() * image.channels().count())
        .mapToDouble(image.samples()::get)
        .toArray();
  }

  public static double[] samples(Path file) {
    return samples(ImageFile.open(file).read());
  }
}
