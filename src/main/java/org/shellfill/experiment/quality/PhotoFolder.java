package org.shellfill.experiment.quality;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shellfill.experiment.quality.Case.Given;
import org.shellfill.experiment.quality.Case.Photograph;
import org.shellfill.image.Image;
import org.shellfill.image.ImageFile;
import org.shellfill.image.ImageFileException;
import org.shellfill.image.ImageFormat;
import org.shellfill.image.Mask;
import org.shellfill.image.Size;

/** The user's photographs, and the masks that lie beside them as {@code NAME-MASK.png}. */
final class PhotoFolder {

  private final List<Path> files;

  private PhotoFolder(List<Path> files) {
    this.files = files;
  }

  /**
   * Each photograph with its masks, by name. Every file is decoded, so that none fails later.
   *
   * @throws IllegalArgumentException if any of them cannot serve
   */
  static Map<Photograph, List<Given>> read(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("there is no folder " + folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> images = entries.filter(PhotoFolder::isImage).sorted().toList();
      if (images.isEmpty()) {
        throw new IllegalArgumentException(folder + " has no PNG, TIFF, JPEG, BMP or PNM file");
      }
      return new PhotoFolder(images).photographs();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("cannot list the folder " + folder, e);
    } catch (ImageFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private Map<Photograph, List<Given>> photographs() {
    Map<Photograph, List<Given>> found = new LinkedHashMap<>();
    for (Path file : files) {
      if (files.stream().noneMatch(other -> isMaskOf(other, file))) {
        Photograph photograph = photograph(file);
        found.put(
            photograph,
            files.stream()
                .filter(other -> isMaskOf(file, other))
                .map(mask -> mask(mask, photograph))
                .toList());
      }
    }
    return found;
  }

  private static Photograph photograph(Path path) {
    Image image = ImageFile.open(path).read();
    Size size = image.size();
    if (Math.min(size.width(), size.height()) < MaskKind.LEAST_SIDE) {
      throw new IllegalArgumentException(
          "%s is %s, but each side needs %s pixels".formatted(path, size, MaskKind.LEAST_SIDE));
    }
    if (!Double.isFinite(Levels.of(image).peak())) {
      throw new IllegalArgumentException(path + " has samples that are NaN or infinite");
    }
    return new Photograph(UserFile.at(path), size);
  }

  private static Given mask(Path path, Photograph of) {
    ImageFile file = ImageFile.open(path);
    List<String> doubts = new ArrayList<>();
    int lost = file.readMask(doubts::add).count();
    String problem = "";
    if (!file.size().equals(of.size())) {
      problem = "it is " + file.size() + " and not " + of.size();
    } else if (!doubts.isEmpty() && isMostlyShades(file.read())) {
      problem = "it looks like a photograph; if it is one, rename it";
    } else if (lost == 0 || lost == of.size().pixels()) {
      problem = lost == 0 ? "it marks no pixel" : "it marks every pixel";
    }
    if (!problem.isEmpty()) {
      throw new IllegalArgumentException(
          "%s is named as a mask of %s, but %s".formatted(path, of.name(), problem));
    }
    String suffix = stem(path).substring(stem(of.file().path()).length());
    return new Given(MaskKind.GIVEN + suffix, UserFile.at(path));
  }

  /** A mask may have soft edges, but most of it is at its darkest or its brightest. */
  private static boolean isMostlyShades(Image image) {
    Mask whole = Mask.empty(image.size()).inverted();
    DoubleSummaryStatistics range = Samples.of(image, whole);
    double shades =
        Samples.sum(
            image,
            whole,
            (x, y, channel) -> {
              double sample = image.sample(x, y, channel);
              return sample > range.getMin() && sample < range.getMax() ? 1 : 0;
            });
    return shades > range.getCount() / 2.0;
  }

  private static boolean isImage(Path file) {
    return ImageFormat.named(file).isPresent()
        && !String.valueOf(file.getFileName()).startsWith(".")
        && !Files.isDirectory(file);
  }

  private static boolean isMaskOf(Path photograph, Path file) {
    return stem(file).startsWith(stem(photograph) + "-")
        && ImageFormat.named(file).orElseThrow() == ImageFormat.PNG;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(0, name.lastIndexOf('.'));
  }
}
