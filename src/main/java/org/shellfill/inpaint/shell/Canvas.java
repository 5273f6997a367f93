package org.shellfill.inpaint.shell;

import java.util.Arrays;
import java.util.List;
import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.Size;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Inpainted;
import org.shellfill.stencil.Scheme;

/**
 * The working copy of a hole and its surroundings: a state and a double-precision value for each
 * slot of a {@link Band}. Slots that cannot be read start at zero, so what lay under the hole
 * cannot matter.
 */
public final class Canvas {

  /** A bystander, or a pixel beyond the image or the band. The other states are made of bits. */
  private static final byte BLOCKED = 0;

  private static final byte UNFILLED = 1;
  private static final byte FOR_SEMI_IMPLICIT = 2;
  private static final byte FOR_DIRECT = 4;

  /** Unfilled, but in a shell whose pixels read each other. */
  private static final byte COUPLED = UNFILLED | FOR_SEMI_IMPLICIT;

  private static final byte READABLE = FOR_DIRECT | FOR_SEMI_IMPLICIT;

  private final Damage damage;
  private final Image image;
  private final Band band;
  private final int channels;
  private final byte[] states;
  private final double[] values;
  private final int[] hole;
  private final KnownRange range;

  /** Gathers every pixel within {@code margin} of the hole, in x and y. */
  public Canvas(Damage damage, int margin) {
    this.damage = damage;
    image = damage.image();
    channels = image.channels().count();
    band = new Band(damage.hole(), margin);
    states = new byte[band.slots()];
    values = new double[Math.multiplyExact(band.slots(), channels)];
    range = new KnownRange(damage);
    band.forEachRun(this::gather);
    damage.bystanders().forEachRun(this::block);
    hole = new int[damage.hole().count()];
    int[] holeCount = {0};
    damage
        .hole()
        .forEachRun(
            (y, from, to) -> {
              int first = band.slot(from, y);
              set(first, to - from, UNFILLED);
              for (int step = 0; step < to - from; step++) {
                hole[holeCount[0]++] = first + step;
              }
            });
    findRange();
  }

  /** Takes the range run by run, and pixel by pixel only where a value is not finite. */
  private void findRange() {
    for (int from = 0, to = 0; from < states.length; from = to + 1) {
      to = from;
      while (to < states.length && states[to] == READABLE) {
        to++;
      }
      if (to > from && !range.include(values, from * channels, to - from)) {
        for (int slot = from; slot < to; slot++) {
          if (!range.include(values, slot * channels, 1)) {
            set(slot, 1, BLOCKED);
          }
        }
      }
    }
  }

  private void gather(int firstSlot, int x, int y, int length) {
    int from = Math.max(x, 0);
    int to = Math.min(x + length, image.size().width());
    if (from < to && y >= 0 && y < image.size().height()) {
      int slot = firstSlot + from - x;
      image.readRun(from, y, to - from, values, slot * channels);
      Arrays.fill(states, slot, slot + to - from, READABLE);
    }
  }

  private void block(int y, int from, int to) {
    for (int x = from; x < to; x++) {
      set(band.slot(x, y), 1, BLOCKED);
    }
  }

  private void set(int firstSlot, int length, byte state) {
    Arrays.fill(states, firstSlot, firstSlot + length, state);
    Arrays.fill(values, firstSlot * channels, (firstSlot + length) * channels, 0);
  }

  /** What the canvas was made from, for a look beyond its margin. */
  public Damage damage() {
    return damage;
  }

  public Band band() {
    return band;
  }

  public Size size() {
    return image.size();
  }

  public Channels channels() {
    return image.channels();
  }

  /** The slots of the hole as it was at the start, in raster order. Not to be changed. */
  public int[] hole() {
    return hole;
  }

  /** The live samples: channel c of a slot is at slot·channels + c. */
  public double[] values() {
    return values;
  }

  /**
   * A 255th of the known colours' range. Thresholds in this unit, such as δ in BM 2007, eq. 20,
   * suit data of any scale. It is 1 for a constant image.
   */
  public double greyLevel() {
    double span = range.span(image.channels().colours());
    return span > 0 ? span / 255 : 1;
  }

  public boolean isReadable(int slot) {
    return states[slot] == READABLE;
  }

  public boolean isUnfilled(int slot) {
    return (states[slot] & UNFILLED) != 0;
  }

  /** Whether a slot is readable or, for the semi-implicit scheme, in the coming shell. */
  public boolean isAvailable(int slot, Scheme scheme) {
    return (states[slot] & availableBit(scheme)) != 0;
  }

  /** The bit that is set in the {@link #states} of available slots. */
  static int availableBit(Scheme scheme) {
    return scheme == Scheme.DIRECT ? FOR_DIRECT : FOR_SEMI_IMPLICIT;
  }

  byte[] states() {
    return states;
  }

  void markCoupled(int slot) {
    states[slot] = COUPLED;
  }

  public void markFilled(int slot) {
    states[slot] = READABLE;
  }

  /** The result of a method that only averages. Rounding cannot take it out of the known range. */
  public Inpainted finishWithinRange(List<String> warnings) {
    for (int slot : hole) {
      for (int channel = 0; channel < channels; channel++) {
        values[slot * channels + channel] = range.clamp(values[slot * channels + channel], channel);
      }
    }
    return finish(warnings);
  }

  /** The image with the filled pixels written in. */
  public Inpainted finish(List<String> warnings) {
    int[] filled = Arrays.stream(hole).filter(this::isReadable).toArray();
    Image result =
        image.edited(
            editor -> {
              for (int slot : filled) {
                int x = band.x(slot);
                int y = band.y(slot);
                for (int channel = 0; channel < channels; channel++) {
                  editor.set(x, y, channel, values[slot * channels + channel]);
                }
              }
            });
    return new Inpainted(result, filled.length, hole.length - filled.length, warnings);
  }
}
