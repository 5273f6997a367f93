package org.shellfill.inpaint.shell;

import org.shellfill.inpaint.FillCounts;
import org.shellfill.stencil.Scheme;

/** Onion or smart order, by the rules of {@link GuidefillBackend}. It counts what it does. */
final class GuidefillOrder implements Order {

  private final Canvas canvas;
  private final Guide guide;
  private final Weighers weighers;
  private final Scheme scheme;
  private final Ordering ordering;
  private final Boundary boundary;
  private final IntList ready = new IntList();
  private int[] shell = {};
  private int shells;
  private int mostThreads;
  private long work;
  private int lastDelayedShell;
  private int relaxedShells;

  GuidefillOrder(Canvas canvas, Guide guide, GuidefillSettings settings, Weighers weighers) {
    this.canvas = canvas;
    this.guide = guide;
    this.weighers = weighers;
    scheme = settings.scheme();
    ordering = settings.ordering();
    boundary = new Boundary(canvas, settings.weighting().reach());
  }

  @Override
  public int[] nextShell() {
    int[] candidates = candidates();
    shell = ordering.smart() ? readyAmong(candidates) : candidates;
    if (shell.length == 0 && boundary.waiting() > 0) {
      shell = boundary.wakeAll();
      relaxedShells++;
    }
    if (shell.length > 0) {
      count();
    }
    return shell;
  }

  FillCounts counts() {
    return new FillCounts(shells, mostThreads, work, lastDelayedShell, relaxedShells);
  }

  private int[] candidates() {
    if (!ordering.tracking()) {
      return boundary.scan();
    }
    return shells == 0 ? boundary.first() : boundary.after(shell);
  }

  /** HHS 2018, eq. 8; for the semi-implicit scheme, Algorithm 2 run until nothing changes. */
  private int[] readyAmong(int[] candidates) {
    int[] newlyReady = test(candidates);
    if (scheme == Scheme.DIRECT) {
      return newlyReady;
    }
    IntList coupled = new IntList();
    for (; newlyReady.length > 0; newlyReady = test(boundary.wakeNear(newlyReady))) {
      for (int slot : newlyReady) {
        canvas.markCoupled(slot);
        coupled.add(slot);
      }
    }
    return coupled.drain();
  }

  /** Returns the candidates that are ready, and makes the others wait. */
  private int[] test(int[] candidates) {
    boolean[] passed = new boolean[candidates.length];
    weighers.run(
        candidates.length,
        (weigher, from, to) -> {
          for (int index = from; index < to; index++) {
            passed[index] = isReady(candidates[index], weigher);
          }
        });
    for (int index = 0; index < candidates.length; index++) {
      if (passed[index]) {
        ready.add(candidates[index]);
      } else {
        boundary.delay(candidates[index]);
      }
    }
    return ready.drain();
  }

  private boolean isReady(int slot, Weighting.Weigher weigher) {
    Direction direction = guide.at(slot);
    return direction.mu() == 0
        || weigher.confidenceExceeds(ordering.confidenceToExceed(), slot, direction, scheme);
  }

  private void count() {
    shells++;
    int threads = ordering.tracking() ? shell.length + boundary.waiting() : canvas.size().pixels();
    mostThreads = Math.max(mostThreads, threads);
    work += threads;
    if (boundary.waiting() > 0) {
      lastDelayedShell = shells;
    }
  }
}
