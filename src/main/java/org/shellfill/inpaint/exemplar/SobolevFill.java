package org.shellfill.inpaint.exemplar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

  /** The slots whose surroundings have not changed since their energy was found. */
  private final BitSet measured = new BitSet();

  /** The slots that another scan would leave as they are. */
  private final BitSet resting = new BitSet();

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
        if (!resting.get(source.slot(order[i]))) {
          fill(order[i]);
        }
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

  private boolean isStale(int pixel) {
    return !measured.get(source.slot(pixel));
  }

  private void measure(int... wanted) {
    int[] pixels = Arrays.stream(wanted).filter(this::isStale).toArray();
    for (int from = 0; from < pixels.length; from += BATCH) {
      List<Match> matches =
          search.find(
              Arrays.stream(pixels, from, Math.min(pixels.length, from + BATCH))
                  .mapToObj(pixel -> sheet.target(pixel, hints[source.slot(pixel)], false))
                  .toList());
      for (int i = 0; i < matches.size(); i++) {
        record(pixels[from + i], matches.get(i));
      }
    }
  }

  private void record(int pixel, Match match) {
    int slot = source.slot(pixel);
    energies[slot] = sheet.energy(match);
    hints[slot] = match.candidates()[0];
    measured.set(slot);
  }

  private Match fill(int pixel) {
    Match match = search.find(List.of(sheet.target(pixel, hints[source.slot(pixel)], true))).get(0);
    int[] tied = match.candidates();
    boolean widen = settings.rules().ties() == Sobolev.Ties.WIDEN;
    TieBreak tieBreak = new TieBreak(sheet, pixel, pixel);
    if (sheet.fill(pixel, widen ? tieBreak.narrow(tied, patch.radius()) : tied)) {
      disturb(pixel);
    }
    record(pixel, match);
    resting.set(source.slot(pixel), !widen || tied.length == 1); // Widening reads further out.
    return match;
  }

  private void disturb(int changed) {
    for (int pixel : sheet.around(changed, patch.reach())) {
      if (sheet.isInHole(pixel)) {
        int slot = source.slot(pixel);
        measured.clear(slot);
        resting.clear(slot);
      }
    }
  }

  /** The causal scan, which also fixes the order of the later ones. */
  private final class FirstScan {
    private final Trust trust = new Trust(sheet, patch);
    private final Edges edges = new Edges(sheet);
    private final Front front = new Front();

    List<Sobolev.Step> run(DoubleConsumer progress) {
      rank(onFront(source.hole));
      List<Sobolev.Step> steps = new ArrayList<>();
      while (!front.isEmpty()) {
        int pixel = front.first();
        if (isStale(pixel)) {
          measure(pixel);
          rank(pixel);
        } else {
          steps.add(step(pixel));
          progress.accept((double) steps.size() / source.hole.length);
        }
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
      int[] changed = onFront(sheet.around(pixel, Math.max(patch.reach(), patch.radius() + 1)));
      for (int other : changed) {
        int slot = source.slot(other);
        hints[slot] = hints[slot] < 0 ? match.candidates()[0] + other - pixel : hints[slot];
      }
      rank(changed);
      int width = sheet.size().width();
      return new Sobolev.Step(
          pixel % width, pixel / width, match.candidates().length, sheet.energy(match), trusted);
    }

    private int[] onFront(int[] pixels) {
      return Arrays.stream(pixels).filter(sheet::isOnFront).toArray();
    }

    /**
     * P* = (C + a*·D_M)·b*·E_T, with a* = C / range and b* = C (section 5). A probability of
     * matching is at most 1, so 1 stands in for it, and only a pixel that then comes first is
     * searched.
     */
    private void rank(int... pixels) {
      boolean worstFirst = settings.rules().priority() == Sobolev.Priority.ENERGY;
      if (worstFirst) {
        measure(pixels);
      }
      for (int pixel : pixels) {
        double trusted = trust.ofPatch(pixel);
        double edge = edges.steepestDifference(pixel) / source.levels.range();
        double mean = isStale(pixel) ? 0 : energies[source.slot(pixel)] / (patch.order() + 1);
        double mismatch = patch.squared() ? Math.sqrt(mean) : mean;
        double factor = worstFirst ? mismatch : 1 - mismatch;
        front.put(pixel, trusted * (1 + edge) * trusted * factor, trusted);
      }
    }
  }
}
