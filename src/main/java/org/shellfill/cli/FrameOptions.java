package org.shellfill.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shellfill.harness.BadInputException;
import org.shellfill.image.ImageFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name the images, masks and outputs, and say how masks are read. */
final class FrameOptions {

  @Parameters(
      index = "0",
      paramLabel = "IMAGE",
      description = "A PNG, TIFF, JPEG, BMP or PNM file, or a folder of frames.")
  private Path images = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "MASK",
      description = "White is filled. One file, or a folder with a file named after each frame.")
  private Path masks = Path.of("");

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; for a folder of frames, the folder.")
  private Path out = Path.of("");

  @Option(names = "--invert-mask", description = "Fill what is black in MASK instead.")
  private boolean invert;

  @Option(
      names = "--dilate",
      paramLabel = "PIXELS",
      description = "Grow the mask by this distance, after any inversion.")
  private double dilation;

  @Option(
      names = "--bystanders",
      paramLabel = "MASK",
      description = "Pixels that are neither filled nor read. A file, or a folder.")
  private @Nullable Path bystanders;

  DamageReader reader() {
    if (!(dilation >= 0 && Double.isFinite(dilation))) {
      throw new BadInputException("--dilate must be finite and not negative, not " + dilation);
    }
    return new DamageReader(invert, dilation);
  }

  boolean writesFolder() {
    return Files.isDirectory(images) || Files.isDirectory(out);
  }

  /**
   * Pairs the files, and checks their headers.
   *
   * @param rename turns a frame's file name into its output's, when OUT is a folder
   */
  List<Frame> frames(UnaryOperator<Path> rename, Consumer<String> warnings) {
    FrameFiles imageFiles = FrameFiles.images(images);
    if (imageFiles.files().isEmpty()) {
      throw new BadInputException(images + " holds no PNG, TIFF, JPEG, BMP or PNM file");
    }
    if (!imageFiles.skipped().isEmpty()) {
      warnings.accept(
          "%s: skipped %s not named as images, such as %s"
              .formatted(
                  images, imageFiles.skipped().size(), imageFiles.skipped().get(0).getFileName()));
    }
    FrameFiles maskFiles = FrameFiles.images(masks);
    Optional<FrameFiles> bystanderFiles = Optional.ofNullable(bystanders).map(FrameFiles::images);
    Map<Path, ImageFile> opened = new HashMap<>();
    List<Frame> frames = new ArrayList<>();
    for (Path file : imageFiles.files()) {
      ImageFile image = ImageFile.open(file);
      frames.add(
          new Frame(
              image,
              maskOf(image, maskFiles, opened),
              bystanderFiles.map(files -> maskOf(image, files, opened)),
              writesFolder() ? out.resolve(rename.apply(file.getFileName())) : out));
    }
    return frames;
  }

  private static ImageFile maskOf(ImageFile image, FrameFiles files, Map<Path, ImageFile> opened) {
    ImageFile mask = opened.computeIfAbsent(files.partnerOf(image.path()), ImageFile::open);
    if (!mask.size().equals(image.size())) {
      throw new BadInputException(
          "the mask %s is %s, but the image %s is %s"
              .formatted(mask.path(), mask.size(), image.path(), image.size()));
    }
    return mask;
  }
}
