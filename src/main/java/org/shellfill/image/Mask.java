package org.shellfill.image;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable set of pixels. Work on it is by runs, so a sparse mask is cheap on any image. */
public final class Mask {

  /** Says which pixels belong to a mask to be made. */
  @FunctionalInterface
  public interface Membership {
    boolean contains(int x, int y);
  }

  /** Receives the pixels of row y from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface RunConsumer {
    void accept(int y, int from, int to);
  }

  private final Size size;
  private final BitSet pixels;

  private Mask(Size size, BitSet pixels) {
    this.size = size;
    this.pixels = pixels;
  }

  public static Mask empty(Size size) {
    return new Mask(size, new BitSet());
  }

  public static Mask of(Size size, Membership membership) {
    BitSet pixels = new BitSet(size.pixels());
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        if (membership.contains(x, y)) {
          pixels.set(y * size.width() + x);
        }
      }
    }
    return new Mask(size, pixels);
  }

  public Size size() {
    return size;
  }

  /** False outside the image. */
  public boolean contains(int x, int y) {
    return size.contains(x, y) && pixels.get(y * size.width() + x);
  }

  public int count() {
    return pixels.cardinality();
  }

  public boolean isEmpty() {
    return pixels.isEmpty();
  }

  /** Visits each horizontal run, top row first, left to right. */
  public void forEachRun(RunConsumer consumer) {
    int width = size.width();
    for (int start = pixels.nextSetBit(0); start >= 0; ) {
      int end = pixels.nextClearBit(start);
      for (int y = start / width; y * width < end; y++) {
        consumer.accept(y, Math.max(0, start - y * width), Math.min(width, end - y * width));
      }
      start = pixels.nextSetBit(end);
    }
  }

  public Mask inverted() {
    BitSet flipped = copy();
    flipped.flip(0, size.pixels());
    return new Mask(size, flipped);
  }

  public Mask union(Mask other) {
    BitSet both = copy();
    both.or(sameSized(other).pixels);
    return new Mask(size, both);
  }

  public Mask without(Mask other) {
    BitSet rest = copy();
    rest.andNot(sameSized(other).pixels);
    return new Mask(size, rest);
  }

  /** This mask and every pixel within {@code radius} of it, by Euclidean distance. */
  public Mask dilated(double radius) {
    if (!(radius >= 0)) {
      throw new IllegalArgumentException("a mask cannot be dilated by " + radius + " pixels");
    }
    int rows = (int) Math.min(radius, size.height());
    BitSet grown = new BitSet(size.pixels());
    forEachRun(
        (y, from, to) -> {
          for (int row = Math.max(0, y - rows);
              row <= Math.min(size.height() - 1, y + rows);
              row++) {
            double rise = row - y;
            int reach = (int) Math.min(size.width(), Math.sqrt(radius * radius - rise * rise));
            int start = row * size.width();
            grown.set(
                start + Math.max(0, from - reach), start + Math.min(size.width(), to + reach));
          }
        });
    return new Mask(size, grown);
  }

  private BitSet copy() {
    return (BitSet) pixels.clone();
  }

  private Mask sameSized(Mask other) {
    if (!other.size.equals(size)) {
      throw new IllegalArgumentException("masks of " + size + " and " + other.size + " do not fit");
    }
    return other;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mask that && size.equals(that.size) && pixels.equals(that.pixels);
  }

  @Override
  public int hashCode() {
    return pixels.hashCode();
  }
}
