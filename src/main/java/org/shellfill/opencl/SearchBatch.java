package org.shellfill.opencl;

import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.shellfill.inpaint.exemplar.Box;
import org.shellfill.inpaint.exemplar.Exemplars;
import org.shellfill.inpaint.exemplar.Match;
import org.shellfill.inpaint.exemplar.Target;

/** The targets of one launch and what it finds for them, as {@code exemplars.cl} lays them out. */
final class SearchBatch {

  static final int FIND_INTS = 5;

  private static final int TILE = 32;
  private static final int TARGET_INTS = 12;
  private static final int TERM_INTS = 4;

  /** Besides one a term in the sum: of the weight, the two products, the bound and the limit. */
  private static final int OTHER_ROUNDINGS = 8;

  private final Exemplars exemplars;
  private final List<Hunt> hunts;

  SearchBatch(Exemplars exemplars, List<Target> targets) {
    this.exemplars = exemplars;
    hunts = targets.stream().map(target -> new Hunt(target, exemplars)).toList();
  }

  /** The ints that a target can need on the device, where each tile makes at most one find. */
  static long room(Target target) {
    return requestInts(target) + (long) FIND_INTS * tiles(target);
  }

  private static int requestInts(Target target) {
    return TARGET_INTS + TERM_INTS * target.terms().length;
  }

  static int tiles(Target target) {
    Box window = target.window();
    return ((window.right() - window.left() - 1) / TILE + 1) * (window.bottom() - window.top());
  }

  /** Whether the hints have left nothing to look for. */
  boolean isSettled() {
    return hunts.stream().allMatch(hunt -> hunt.bound() < 0);
  }

  /** The targets, their terms, and a zero for the number of finds. */
  int[] request() {
    IntBuffer ints =
        IntBuffer.allocate(hunts.stream().mapToInt(hunt -> requestInts(hunt.target)).sum() + 1);
    int firstTerm = TARGET_INTS * hunts.size();
    for (Hunt hunt : hunts) {
      putTarget(hunt.target, hunt.bound(), firstTerm, ints);
      firstTerm += TERM_INTS * hunt.target.terms().length;
    }
    hunts.forEach(hunt -> putTerms(hunt.target, ints));
    return ints.array();
  }

  private static void putTarget(Target target, long bound, int firstTerm, IntBuffer ints) {
    Box window = target.window();
    int terms = target.terms().length;
    // n roundings of 2^−24 each make less than n·2^−23, for any number of terms that a patch has.
    float slack = 1 + (terms + OTHER_ROUNDINGS) * 0x1p-23f;
    ints.put(window.left()).put(window.top()).put(window.right()).put(window.bottom());
    ints.put(firstTerm).put(target.contentTerms()).put(terms).put(target.allTies() ? 1 : 0);
    ints.put((int) bound).put((int) (bound >> Integer.SIZE));
    ints.put(Float.floatToIntBits(slack)).put(Float.floatToIntBits((float) bound * slack));
  }

  private void putTerms(Target target, IntBuffer ints) {
    for (int i = 0; i < target.terms().length; i++) {
      int term = target.terms()[i];
      ints.put(term).put(exemplars.offsets()[exemplars.firstTaps()[term]]);
      ints.put(target.expected()[i]).put(Math.toIntExact(target.weights()[i]));
    }
  }

  /** Takes in the device's finds, which come in any order and include some later beaten. */
  void accept(IntBuffer finds) {
    while (finds.hasRemaining()) {
      Hunt hunt = hunts.get(finds.get());
      int pixel = finds.get();
      int lanes = finds.get();
      long energy = Integer.toUnsignedLong(finds.get()) | ((long) finds.get() << Integer.SIZE);
      hunt.offer(energy, pixel, lanes);
    }
  }

  List<Match> matches() {
    return hunts.stream().map(Hunt::match).toList();
  }

  /** The best candidates so far for one target. */
  private static final class Hunt {
    private final Target target;
    private long least = Long.MAX_VALUE;
    private IntStream.Builder best = IntStream.builder();

    Hunt(Target target, Exemplars exemplars) {
      this.target = target;
      if (target.hint() >= 0) {
        least = exemplars.energy(target, target.hint(), Long.MAX_VALUE);
        if (!target.allTies()) { // If all are wanted, the hint is met again in its turn.
          best.add(target.hint());
        }
      }
    }

    /** The greatest energy that is still of interest. */
    long bound() {
      return target.allTies() ? least : least - 1;
    }

    void offer(long energy, int pixel, int lanes) {
      if (energy < least) {
        least = energy;
        best = IntStream.builder();
      }
      for (int rest = energy == least ? lanes : 0; rest != 0; rest &= rest - 1) {
        best.add(pixel + Integer.numberOfTrailingZeros(rest));
      }
    }

    Match match() {
      return new Match(
          least, best.build().sorted().limit(target.allTies() ? Long.MAX_VALUE : 1).toArray());
    }
  }
}
