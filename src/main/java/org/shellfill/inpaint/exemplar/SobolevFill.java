package org.shellfill.inpaint.exemplar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.shellfill.inpaint.Sobolev;

/**
 * Algorithm 1 of SB 2022 on one sheet. After each pixel, only the energies and priorities that it
 * can have changed are worked out again.
 */
final class SobolevFill {

  /** Roughly the first scan's share of the time, if there are others. */
  private static final double FIRST_SHARE = 0.6;

  /** Targets are searched this many at a time, which bounds their memory. */
  private static final int BATCH = 256;

  private final Source source;
  private final Sheet sheet;
  private final ExemplarSearch search;
  private final SobolevSettings settings;
  private final Patch patch;

  /** For each slot of the hole, its latest least energy and a candidate that attained it. */
  private final double[] energies;

  private final int[] hints;

  SobolevFill(Source source, Sheet sheet, ExemplarSearch search, SobolevSettings settings) {
    this.source = source;
    this.sheet = sheet;
    this.search = search;
    this.settings = settings;
    patch = settings.patch();
    energies = new double[source.hole.length];
    hints = new int[source.hole.length];
    Arrays.fill(hints, -1);
  }

  Sobolev.Trace run(DoubleConsumer progress) {
    double firstShare = settings.scans().most() == 1 ? 1 : FIRST_SHARE;
    List<Sobolev.Step> steps = new FirstScan().run(part -> progress.accept(firstShare * part));
    int[] order = steps.stream().mapToInt(s -> s.y() * sheet.size().width() + s.x()).toArray();
    List<Double> totals = new ArrayList<>(List.of(totalEnergy(order)));
    double left = 1 - firstShare;
    while (!isSettled(totals) && totals.size() < settings.scans().most()) {
      left /= 2; // How many scans will follow is not known, so each gets half of what is left.
      for (int i = 0; i < order.length; i++) {
        fill(order[i]);
        progress.accept(1 - left * (2 - (double) i / order.length));
      }
      totals.add(totalEnergy(order));
    }
    progress.accept(1);
    return new Sobolev.Trace(steps, totals, isSettled(totals));
  }

  private boolean isSettled(List<Double> totals) {
    int last = totals.size() - 1;
    return totals.get(last) == 0
        || (last > 0
            && totals.get(last) >= (1 - settings.scans().tolerance()) * totals.get(last - 1));
  }

  /** E_T of the whole hole, which has a meaning only at the end of a scan (section 8). */
  private double totalEnergy(int[] pixels) {
    measure(pixels);
    return Arrays.stream(pixels).mapToDouble(pixel -> energies[source.slot(pixel)]).sum();
  }

  private void measure(int[] pixels) {
    for (int from = 0; from < pixels.length; from += BATCH) {
      List<Match> matches =
          search.find(
              Arrays.stream(pixels, from, Math.min(pixels.length, from + BATCH))
                  .mapToObj(pixel -> sheet.target(pixel, hints[source.slot(pixel)], false))
                  .toList());
      for (int i = 0; i < matches.size(); i++) {
        int slot = source.slot(pixels[from + i]);
        energies[slot] = sheet.energy(matches.get(i));
        hints[slot] = matches.get(i).candidates()[0];
      }
    }
  }

  private Match fill(int pixel) {
    Match match = search.find(List.of(sheet.target(pixel, hints[source.slot(pixel)], true))).get(0);
    sheet.fill(
        pixel,
        settings.rules().ties() == Sobolev.Ties.MEAN
            ? match.candidates()
            : new TieBreak(sheet, pixel, pixel).narrow(match.candidates(), patch.radius()));
    return match;
  }

  /** The causal scan, which also fixes the order of the later ones. */
  private final class FirstScan {
    private final Trust trust = new Trust(sheet, patch);
    private final Edges edges = new Edges(sheet);
    private final Front front = new Front();

    List<Sobolev.Step> run(DoubleConsumer progress) {
      int[] start = onFront(source.hole);
      measure(start);
      rank(start);
      List<Sobolev.Step> steps = new ArrayList<>();
      while (!front.isEmpty()) {
        steps.add(step(front.first()));
        progress.accept((double) steps.size() / source.hole.length);
      }
      return steps;
    }

    private Sobolev.Step step(int pixel) {
      front.remove(pixel);
      Match match = fill(pixel);
      double trusted = trust.ofPatch(pixel);
      trust.set(pixel, trusted);
      if (settings.rules().propagation()) {
        trust.propagateFrom(pixel);
      }
      int[] changed = onFront(sheet.around(pixel, patch.reach()));
      for (int other : changed) {
        int slot = source.slot(other);
        hints[slot] = hints[slot] < 0 ? match.candidates()[0] + other - pixel : hints[slot];
      }
      measure(changed);
      rank(onFront(sheet.around(pixel, Math.max(patch.reach(), patch.radius() + 1))));
      int width = sheet.size().width();
      return new Sobolev.Step(
          pixel % width, pixel / width, match.candidates().length, sheet.energy(match), trusted);
    }

    private int[] onFront(int[] pixels) {
      return Arrays.stream(pixels).filter(sheet::isOnFront).toArray();
    }

    /** P* = (C + a*·D_M)·b*·E_T, with a* = C / range and b* = C (section 5). */
    private void rank(int[] pixels) {
      for (int pixel : pixels) {
        double trusted = trust.ofPatch(pixel);
        double edge = edges.steepestDifference(pixel) / source.levels.range();
        double mean = energies[source.slot(pixel)] / (patch.order() + 1);
        double mismatch = patch.squared() ? Math.sqrt(mean) : mean;
        double factor =
            settings.rules().priority() == Sobolev.Priority.ENERGY ? mismatch : 1 - mismatch;
        front.put(pixel, trusted * (1 + edge) * trusted * factor, trusted);
      }
    }
  }
}
