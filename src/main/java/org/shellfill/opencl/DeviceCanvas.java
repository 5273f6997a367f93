package org.shellfill.opencl;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;

/**
 * A canvas on the device, as {@code canvas.cl} has it. Samples are scaled by a power of two to lie
 * below 2, so that data of any magnitude fits single precision.
 */
final class DeviceCanvas {

  private static final int BLOCKED = 0;
  private static final int INTERIOR = 1;
  private static final int READABLE = 5;

  /** A rectangle of pixels. */
  record Box(int left, int top, int width, int height) {

    int pixels() {
      return Math.multiplyExact(width, height);
    }

    int position(int x, int y) {
      return (y - top) * width + x - left;
    }
  }

  private final Job job;
  private final Canvas host;
  private final Box box;
  private final int exponent;
  private final Counters counters;
  private final Job.Buffer states;
  private final Job.Buffer values;
  private final Job.Buffer slotAt;
  private final Job.Buffer positions;
  private final Job.Buffer lists;

  DeviceCanvas(Job job, Canvas host) {
    this.job = job;
    this.host = host;
    Band band = host.band();
    box = boxRound(band);
    exponent = Math.getExponent(Arrays.stream(host.values()).map(Math::abs).max().orElseThrow());
    counters = Counters.on(job);
    states = job.upload(IntStream.range(0, band.slots()).map(this::stateOf).toArray());
    values = job.upload(Arrays.stream(host.values()).map(this::scaled).toArray());
    int[] slots = new int[box.pixels()];
    int[] places = new int[band.slots()];
    band.forEachRun(
        (firstSlot, x, y, length) -> {
          for (int step = 0; step < length; step++) {
            places[firstSlot + step] = box.position(x + step, y);
            slots[box.position(x + step, y)] = firstSlot + step;
          }
        });
    slotAt = job.upload(slots);
    positions = job.upload(places);
    lists = job.allocateInts(2L * host.hole().length);
  }

  private static Box boxRound(Band band) {
    IntSummaryStatistics columns = new IntSummaryStatistics();
    IntSummaryStatistics rows = new IntSummaryStatistics();
    band.forEachRun(
        (firstSlot, x, y, length) -> {
          columns.accept(x);
          columns.accept(x + length - 1);
          rows.accept(y);
        });
    int width = columns.getMax() - columns.getMin() + 1;
    return new Box(columns.getMin(), rows.getMin(), width, rows.getMax() - rows.getMin() + 1);
  }

  private int stateOf(int slot) {
    return host.isReadable(slot) ? READABLE : host.isUnfilled(slot) ? INTERIOR : BLOCKED;
  }

  Job job() {
    return job;
  }

  Canvas host() {
    return host;
  }

  /** The least rectangle that holds every slot. */
  Box box() {
    return box;
  }

  Counters counters() {
    return counters;
  }

  /** A sample, or a difference of samples, in the device's units. */
  double scaled(double sample) {
    return Math.scalb(sample, -exponent);
  }

  /** Where the list that does not start at {@code offset} does. */
  int otherList(int offset) {
    return host.hole().length - offset;
  }

  /** A kernel with its {@code CANVAS_PARAMETERS} bound. */
  Kernel kernel(String name) {
    return job.kernel(name)
        .bind(states)
        .bind(values)
        .bind(slotAt)
        .bind(positions)
        .bind(lists)
        .bind(counters.buffer())
        .bind(box.width())
        .bind(host.channels().count());
  }

  /** Brings the filled pixels back to the host's canvas. */
  void download() {
    int[] finalStates = job.downloadInts(states);
    double[] samples = job.download(values);
    int channels = host.channels().count();
    for (int slot : host.hole()) {
      if (finalStates[slot] == READABLE) {
        for (int sample = slot * channels; sample < (slot + 1) * channels; sample++) {
          host.values()[sample] = Math.scalb(samples[sample], exponent);
        }
        host.markFilled(slot);
      }
    }
  }
}
