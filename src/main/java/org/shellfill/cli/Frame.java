package org.shellfill.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.shellfill.image.ImageFile;

/** One image with its masks, all of one size, and the file to be made from them. */
record Frame(ImageFile image, ImageFile mask, Optional<ImageFile> bystanders, Path output) {

  Stream<Path> inputs() {
    return Stream.concat(Stream.of(image, mask), bystanders.stream()).map(ImageFile::path);
  }

  double pixels() {
    return image.size().pixels();
  }
}
