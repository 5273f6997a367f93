package org.shellfill.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shellfill.image.ImageFile;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.TrainingSet;
import picocli.CommandLine.Option;

/** The options of the methods that copy patches. */
final class ExemplarOptions {

  @Option(
      names = "--patch",
      paramLabel = "SIDE",
      description = "Exemplars: the side of a patch, odd. Default: 5; 9 for criminisi.")
  @Nullable Integer patch;

  @Option(
      names = "--training",
      paramLabel = "MASK",
      description = "Exemplars: copy only from what is white in this file.")
  private @Nullable Path trainingMask;

  @Option(
      names = "--training-band",
      paramLabel = "PIXELS",
      description = "Exemplars: copy from within this distance of the hole.")
  private @Nullable Integer band;

  @Option(names = "--training-all", description = "Exemplars: copy from the whole image.")
  private boolean wholeImage;

  @Option(
      names = "--training-nearest",
      paramLabel = "N",
      description = "Exemplars: try the N patches nearest to each pixel. Default: 4096.")
  private @Nullable Integer nearest;

  @Option(
      names = "--order",
      paramLabel = "L",
      description = "Sobolev: the highest order of differences, from 0 to 3. Default: 1.")
  @Nullable Integer order;

  @Option(names = "--norm", paramLabel = "NAME", description = "Sobolev: l2 (the default) or l1.")
  Sobolev.@Nullable Norm norm;

  @Option(
      names = "--priority",
      paramLabel = "NAME",
      description = "Sobolev: match (the default) fills the best matched first, energy the worst.")
  Sobolev.@Nullable Priority priority;

  @Option(
      names = "--colour",
      paramLabel = "NAME",
      description = "Sobolev: joint (the default) or by-channel.")
  Sobolev.@Nullable Colour colour;

  @Option(
      names = "--ties",
      paramLabel = "NAME",
      description = "Sobolev: widen (the default) looks further out first; mean averages them all.")
  Sobolev.@Nullable Ties ties;

  @Option(names = "--no-trust-propagation", description = "Sobolev: known pixels keep full trust.")
  boolean noTrustPropagation;

  @Option(
      names = "--max-scans",
      paramLabel = "N",
      description = "Sobolev: the most scans of the hole. Default: 10.")
  @Nullable Integer maxScans;

  @Option(
      names = "--scan-tolerance",
      paramLabel = "SHARE",
      description = "Sobolev: the fall in energy that ends the scans. Default: 0.01.")
  @Nullable Double scanTolerance;

  /** Kept, so that a mask is decoded once for all frames. */
  private @Nullable TrainingSet drawn;

  /** Files that no output may replace. */
  List<Path> inputs() {
    return trainingMask == null ? List.of() : List.of(trainingMask);
  }

  TrainingSet trainingSet() {
    if (trainingMask != null) {
      if (drawn == null) {
        drawn = TrainingSet.of(ImageFile.open(trainingMask).readMask(note -> {}));
      }
      return drawn;
    }
    if (band != null) {
      return TrainingSet.band(band);
    }
    if (nearest != null) {
      return TrainingSet.nearest(nearest);
    }
    return wholeImage ? TrainingSet.wholeImage() : TrainingSet.nearest();
  }
}
