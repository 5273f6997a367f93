package org.shellfill.inpaint.exemplar;

import java.util.Arrays;
import java.util.List;
import org.shellfill.inpaint.shell.ParallelFor;

/** The exact search: a sieve over runs of candidates, bounded by the best energy so far. */
final class CpuSearch implements ExemplarSearch {

  /** Fewer candidates than this take less time to try than a thread takes to wake. */
  private static final int CANDIDATES_PER_CHUNK = 16_384;

  /** The bound is tightened after at most this many candidates. */
  private static final int RUN = 256;

  /** A float sum of up to 60,000 terms errs by less than their number times 2^−24, or 0.4%. */
  private static final double ROUNDING = 1.005;

  private final Exemplars exemplars;
  private final Sieve sieve;
  private final ParallelFor parallel;

  CpuSearch(Exemplars exemplars, Sieve sieve, int threads) {
    this.exemplars = exemplars;
    this.sieve = sieve;
    parallel = new ParallelFor(threads);
  }

  @Override
  public List<Match> find(List<Target> targets) {
    if (targets.isEmpty()) {
      return List.of();
    }
    Match[] matches = new Match[targets.size()];
    int each = exemplars.candidates().count(targets.get(0).window());
    if (matches.length == 1 && each >= 2 * CANDIDATES_PER_CHUNK && parallel.threads() > 1) {
      return List.of(findInStrips(targets.get(0)));
    }
    parallel.run(
        matches.length,
        Math.max(1, CANDIDATES_PER_CHUNK / each),
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            matches[i] = new Hunt(targets.get(i)).run(targets.get(i).window());
          }
        });
    return List.of(matches);
  }

  /** Shares the rows of one large window between the threads. */
  private Match findInStrips(Target target) {
    Box window = target.window();
    int rows = window.bottom() - window.top();
    Match[] parts = new Match[Math.min(rows, parallel.threads())];
    parallel.run(
        parts.length,
        1,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            int top = window.top() + (int) ((long) rows * i / parts.length);
            int bottom = window.top() + (int) (rows * (i + 1L) / parts.length);
            parts[i] = new Hunt(target).run(new Box(window.left(), top, window.right(), bottom));
          }
        });
    long least = Arrays.stream(parts).mapToLong(Match::energy).min().orElseThrow();
    return new Match(
        least,
        Arrays.stream(parts)
            .filter(part -> part.energy() == least)
            .flatMapToInt(part -> Arrays.stream(part.candidates()))
            .limit(target.allTies() ? Long.MAX_VALUE : 1)
            .toArray());
  }

  /** The leading terms of at most two taps, which are those of orders 0 and 1. */
  private Sieve.Terms sieveTerms(Target target) {
    int[] firstTaps = exemplars.firstTaps();
    int[] all = target.terms();
    int count = 0;
    while (count < all.length && firstTaps[all[count] + 1] - firstTaps[all[count]] <= 2) {
      count++;
    }
    int[] offsets = new int[count];
    int[] subtracted = new int[count];
    float[] expected = new float[count];
    float[] weights = new float[count];
    for (int i = 0; i < count; i++) {
      offsets[i] = exemplars.offsets()[firstTaps[all[i]]];
      subtracted[i] = exemplars.offsets()[firstTaps[all[i] + 1] - 1];
      expected[i] = (float) target.expected()[i];
      weights[i] = (float) target.weights()[i];
    }
    return new Sieve.Terms(
        exemplars.levels(),
        offsets,
        subtracted,
        expected,
        weights,
        target.contentTerms(),
        exemplars.squared(),
        new float[Sieve.OVERRUN]);
  }

  /** The search for one target. */
  private final class Hunt {
    private final Target target;
    private final Sieve.Terms terms;
    private final int[] passed = new int[RUN];
    private int[] best = new int[4];
    private int ties;

    /** The greatest energy that is still of interest. */
    private long bound = Long.MAX_VALUE;

    private long least = Long.MAX_VALUE;

    Hunt(Target target) {
      this.target = target;
      terms = sieveTerms(target);
    }

    Match run(Box window) {
      if (target.hint() >= 0) {
        measure(target.hint());
        ties = target.allTies() ? 0 : 1; // If all are wanted, the hint is met again in its turn.
      }
      int width = exemplars.size().width();
      for (int y = window.top(); y < window.bottom() && bound >= 0; y++) {
        if (exemplars.candidates().count(new Box(window.left(), y, window.right(), y + 1)) > 0) {
          searchRow(y * width + window.left(), y * width + window.right());
        }
      }
      return new Match(least, Arrays.copyOf(best, ties));
    }

    private void searchRow(int start, int end) {
      Candidates candidates = exemplars.candidates();
      for (int from = candidates.next(start); from < end && bound >= 0; ) {
        int to = Math.min(Math.min(end, from + RUN), candidates.endOfRun(from));
        int count = sieve.sift(terms, from, to, (float) (ROUNDING * (double) bound), passed);
        for (int i = 0; i < count; i++) {
          measure(passed[i]);
        }
        from = to == end ? end : candidates.next(to);
      }
    }

    private void measure(int candidate) {
      long energy = exemplars.energy(target, candidate, bound);
      if (energy > bound) {
        return;
      }
      if (energy < least) {
        least = energy;
        bound = target.allTies() ? energy : energy - 1;
        ties = 0;
      }
      if (ties == best.length) {
        best = Arrays.copyOf(best, 2 * ties);
      }
      best[ties++] = candidate;
    }
  }
}
