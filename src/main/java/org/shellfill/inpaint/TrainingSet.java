package org.shellfill.inpaint;

import java.util.function.UnaryOperator;
import org.shellfill.image.Mask;

/**
 * Where an exemplar method looks for patches (SB 2022, section 7). The hole and the bystanders are
 * never part of it.
 */
public final class TrainingSet {

  /** Thrown by a fill whose training set holds no whole patch. */
  public static final class TooSmallException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public TooSmallException(String message) {
      super(message);
    }
  }

  private static final int DEFAULT_CANDIDATES = 4096;

  private final UnaryOperator<Mask> region;
  private final int candidatesPerPixel;

  private TrainingSet(UnaryOperator<Mask> region, int candidatesPerPixel) {
    this.region = region;
    this.candidatesPerPixel = candidatesPerPixel;
  }

  /** The default: the 4096 patches nearest to each pixel. */
  public static TrainingSet nearest() {
    return nearest(DEFAULT_CANDIDATES);
  }

  /**
   * For each pixel, the smallest square about it that holds this many patches. A search then takes
   * the same time in an image of any size.
   */
  public static TrainingSet nearest(int patches) {
    if (patches < 1) {
      throw new IllegalArgumentException(
          "the training set is empty: it needs at least one patch, not " + patches);
    }
    return new TrainingSet(Mask::inverted, patches);
  }

  public static TrainingSet wholeImage() {
    return nearest(Integer.MAX_VALUE);
  }

  /** The pixels within a distance of the hole. */
  public static TrainingSet band(int width) {
    if (width < 1) {
      throw new IllegalArgumentException(
          "the training set is empty: its band must be at least 1 pixel wide, not " + width);
    }
    return new TrainingSet(hole -> hole.dilated(width), Integer.MAX_VALUE);
  }

  public static TrainingSet of(Mask mask) {
    return new TrainingSet(hole -> mask, Integer.MAX_VALUE);
  }

  /** The pixels that may be drawn on for a hole, as far as they are known. */
  public Mask region(Mask hole) {
    Mask pixels = region.apply(hole);
    if (!pixels.size().equals(hole.size())) {
      throw new IllegalArgumentException(
          "the training set is " + pixels.size() + ", but the image is " + hole.size());
    }
    return pixels;
  }

  /** How many of the nearest patches each pixel tries at least, if there are so many. */
  public int candidatesPerPixel() {
    return candidatesPerPixel;
  }
}
