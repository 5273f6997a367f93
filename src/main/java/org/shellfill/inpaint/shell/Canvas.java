package org.shellfill.inpaint.shell;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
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

  /** Not finite, or beyond the image or the band. The other states are made of bits. */
  private static final byte BLOCKED = 0;

  private static final byte UNFILLED = 1;
  private static final byte FOR_SEMI_IMPLICIT = 2;
  private static final byte FOR_DIRECT = 4;
  private static final byte BYSTANDER = 8;

  /** Unfilled, but in a shell whose pixels read each other. */
  private static final byte COUPLED = UNFILLED | FOR_SEMI_IMPLICIT;

  private static final byte READABLE = FOR_DIRECT | FOR_SEMI_IMPLICIT;

  private static final int RUNS_PER_CHUNK = 128;
  private static final int PIXELS_PER_CHUNK = 4096;

  private final ParallelFor parallel;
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
    this(damage, margin, new ParallelFor(1));
  }

  /** The same, sharing the work of gathering and of writing the result. */
  public Canvas(Damage damage, int margin, ParallelFor parallel) {
    this.damage = damage;
    this.parallel = parallel;
    image = damage.image();
    channels = image.channels().count();
    band = new Band(damage.hole(), margin);
    // Padded, since a window reads eight states at once.
    states = new byte[band.slots() + Long.BYTES];
    values = new double[Math.multiplyExact(band.slots(), channels)];
    damage.bystanders().forEachRun(this::markBystanders);
    hole = markHole();
    range = new KnownRange(damage);
    parallel.run(
        band.runs(),
        RUNS_PER_CHUNK,
        (worker, from, to) -> {
          KnownRange seen = range.copy();
          band.forEachRun(from, to, (slot, x, y, length) -> gather(slot, x, y, length, seen));
          range.merge(seen);
        });
  }

  private void markBystanders(int y, int from, int to) {
    for (int x = from; x < to; x++) {
      states[band.slot(x, y)] = BYSTANDER;
    }
  }

  private int[] markHole() {
    int[] slots = new int[damage.hole().count()];
    int[] marked = {0};
    damage
        .hole()
        .forEachRun(
            (y, from, to) -> {
              int first = band.slot(from, y);
              int index = marked[0];
              for (int step = 0; step < to - from; step++) {
                states[first + step] = UNFILLED;
                slots[index + step] = first + step;
              }
              marked[0] += to - from;
            });
    return slots;
  }

  /** Reads the stretches of a run that lie in the image and in neither mask. */
  private void gather(int firstSlot, int x, int y, int length, KnownRange seen) {
    if (y < 0 || y >= image.size().height()) {
      return;
    }
    int slotOfZero = firstSlot - x;
    int end = slotOfZero + Math.min(x + length, image.size().width());
    for (int from = slotOfZero + Math.max(x, 0), to; from < end; from = to + 1) {
      to = from;
      while (to < end && states[to] == BLOCKED) {
        states[to++] = READABLE;
      }
      if (to > from) {
        image.readRun(from - slotOfZero, y, to - from, values, from * channels);
        if (!seen.include(values, from * channels, to - from)) {
          blockNonFinite(from, to, seen);
        }
      }
    }
  }

  private void blockNonFinite(int from, int to, KnownRange seen) {
    for (int slot = from; slot < to; slot++) {
      if (!seen.include(values, slot * channels, 1)) {
        states[slot] = BLOCKED;
        Arrays.fill(values, slot * channels, (slot + 1) * channels, 0);
      }
    }
  }

  /** What the canvas was made from, for a look beyond its margin. */
  public Damage damage() {
    return damage;
  }

  /** The threads that work on this canvas. */
  ParallelFor parallel() {
    return parallel;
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

  /** In the shares in which it was filled, so that a state stays in the cache that reads it. */
  void markFilled(int[] shell) {
    parallel.run(
        shell.length,
        (worker, from, to) -> {
          for (int index = from; index < to; index++) {
            markFilled(shell[index]);
          }
        });
  }

  /** The result of a method that only averages. Rounding cannot take it out of the known range. */
  public Inpainted finishWithinRange(List<String> warnings) {
    return finish(true, warnings);
  }

  /** The image with the filled pixels written in. */
  public Inpainted finish(List<String> warnings) {
    return finish(false, warnings);
  }

  private Inpainted finish(boolean clamped, List<String> warnings) {
    AtomicInteger filled = new AtomicInteger();
    Image result =
        image.edited(
            editor ->
                parallel.run(
                    hole.length,
                    PIXELS_PER_CHUNK,
                    (worker, from, to) -> filled.addAndGet(write(from, to, clamped, editor))));
    return new Inpainted(result, filled.get(), hole.length - filled.get(), warnings);
  }

  /** Writes the filled pixels among these indices of the hole, and counts them. */
  private int write(int from, int to, boolean clamped, Image.Editor editor) {
    int filled = 0;
    for (int index = from; index < to; index++) {
      int slot = hole[index];
      if (isReadable(slot)) {
        int x = band.x(slot);
        int y = band.y(slot);
        for (int channel = 0; channel < channels; channel++) {
          double value = values[slot * channels + channel];
          editor.set(x, y, channel, clamped ? range.clamp(value, channel) : value);
        }
        filled++;
      }
    }
    return filled;
  }
}
