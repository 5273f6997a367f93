package org.shellfill.opencl;

import org.shellfill.opencl.Counters.Name;

/** The {@code count} boundary slots that the device has listed from {@code offset} on. */
record BoundaryList(int offset, int count) {

  /** Up to this many entries for each work item, one group beats a launch for every round. */
  private static final int ENTRIES_AN_ITEM = 32;

  private static final int FIRST_BATCH = 8;
  private static final int LARGEST_BATCH = 256;

  /** Queues a kernel with one thread for each entry. */
  void launch(Kernel kernel) {
    kernel.launchItems(count, offset, count);
  }

  /**
   * Repeats a kernel until a round changes nothing. The device skips the rounds after that one, so
   * the size of the batches has no effect on the result.
   *
   * @return the last round that changed something, which is {@code limit} if none was quiet
   */
  int iterate(Kernel kernel, Counters counters, int limit) {
    counters.clear(Name.LAST_BUSY_ROUND);
    int done = 0;
    int lastBusy = 0;
    while (lastBusy == done && done < limit) {
      int rounds = Math.min(limit - done, Math.min(FIRST_BATCH + done, LARGEST_BATCH));
      if (count <= ENTRIES_AN_ITEM * counters.job().groupSize()) {
        kernel.launch(1, offset, count, done + 1, rounds);
      } else {
        for (int round = 1; round <= rounds; round++) {
          kernel.launchItems(count, offset, count, done + round, 1);
        }
      }
      done += rounds;
      lastBusy = counters.read().of(Name.LAST_BUSY_ROUND);
    }
    return lastBusy;
  }
}
