package org.shellfill.experiment.quality;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.shellfill.image.Image;
import org.shellfill.image.Mask;
import org.shellfill.inpaint.Damage;

/** An intact picture and the hole to be cut in it, against which fills are scored. */
public record Truth(Image image, Mask hole, Levels levels) {

  Truth(Image image, Mask hole) {
    this(image, hole, Levels.of(image));
  }

  /** What a method is handed. The hole is blacked out, so nothing can be gained by reading it. */
  public Damage damage() {
    return new Damage(filledWith(channel -> levels.black()), hole);
  }

  /** The fill that knows nothing of place: the mean colour of the known pixels. */
  Image flatFill() {
    List<DoubleSummaryStatistics> known = Samples.byChannel(image, hole.inverted());
    return filledWith(channel -> known.get(channel).getAverage());
  }

  /** In decibels, over the hole; infinite if the fill is exact. */
  public double psnr(Image fill) {
    double squares =
        Samples.sum(
            image, hole, (x, y, c) -> squared(fill.sample(x, y, c) - image.sample(x, y, c)));
    return -10 * StrictMath.log10(squares / hole.count() / image.channels().colours());
  }

  public double ssim(Image fill) {
    return new Ssim(image, fill, levels).over(hole);
  }

  /** The fill's gradient energy in the hole over the truth's; NaN if the truth is flat there. */
  public double textureKept(Image fill) {
    double original = gradientEnergy(image);
    return original == 0 ? Double.NaN : gradientEnergy(fill) / original;
  }

  /** How many samples outside the hole differ. */
  long knownChanged(Image fill) {
    return (long)
        Samples.sum(
            image,
            hole.inverted(),
            (x, y, c) -> fill.sample(x, y, c) == image.sample(x, y, c) ? 0 : 1);
  }

  /** How far the fill leaves the range of any channel's known samples, as a share of the peak. */
  double overshoot(Image fill) {
    List<DoubleSummaryStatistics> known = Samples.byChannel(image, hole.inverted());
    List<DoubleSummaryStatistics> filled = Samples.byChannel(fill, hole);
    double furthest = 0;
    for (int channel = 0; channel < known.size(); channel++) {
      furthest = Math.max(furthest, filled.get(channel).getMax() - known.get(channel).getMax());
      furthest = Math.max(furthest, known.get(channel).getMin() - filled.get(channel).getMin());
    }
    return furthest / levels.peak();
  }

  /** Only steps between two pixels of the hole count, so that a seam is not taken for texture. */
  double gradientEnergyAt(Image of, int x, int y, int channel) {
    if (!hole.contains(x, y)) {
      return 0;
    }
    double here = of.sample(x, y, channel);
    return (hole.contains(x + 1, y) ? squared(of.sample(x + 1, y, channel) - here) : 0)
        + (hole.contains(x, y + 1) ? squared(of.sample(x, y + 1, channel) - here) : 0);
  }

  private double gradientEnergy(Image of) {
    return Samples.sum(of, hole, (x, y, channel) -> gradientEnergyAt(of, x, y, channel));
  }

  private double squared(double difference) {
    double share = difference / levels.peak();
    return share * share;
  }

  private Image filledWith(IntToDoubleFunction colour) {
    int colours = image.channels().colours();
    return Image.of(
        image.size(),
        image.channels(),
        image.type(),
        (x, y, channel) ->
            channel < colours && hole.contains(x, y)
                ? colour.applyAsDouble(channel)
                : image.sample(x, y, channel));
  }
}
