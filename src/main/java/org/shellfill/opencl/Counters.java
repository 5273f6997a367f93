package org.shellfill.opencl;

/** The few integers through which a Guidefill run on the device reports to the host. */
record Counters(Job job, Job.Buffer buffer) {

  /** In the order of {@code canvas.cl}. */
  enum Name {
    LISTED,
    READY,
    TERMS,
    TOO_MANY_TERMS,
    LAST_BUSY_ROUND
  }

  /** The counters at one moment. */
  static final class Reading {
    private final int[] values;

    private Reading(int[] values) {
      this.values = values;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the layout.
    int of(Name name) {
      return values[name.ordinal()];
    }
  }

  static Counters on(Job job) {
    return new Counters(job, job.upload(new int[Name.values().length]));
  }

  /** Waits for the work so far. */
  Reading read() {
    return new Reading(job.downloadInts(buffer));
  }

  void clear() {
    job.clearInts(buffer, 0, buffer.length());
  }

  @SuppressWarnings("EnumOrdinal") // The order is the layout.
  void clear(Name name) {
    job.clearInts(buffer, name.ordinal(), 1);
  }
}
