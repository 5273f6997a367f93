package org.shellfill.opencl;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jocl.CLException;
import org.shellfill.inpaint.exemplar.ExemplarSearch;
import org.shellfill.inpaint.exemplar.Exemplars;
import org.shellfill.inpaint.exemplar.Match;
import org.shellfill.inpaint.exemplar.Target;

/**
 * The exact exemplar search on a device. Candidates read only pixels known from the start, so the
 * image is uploaded once. A batch of targets then costs one write, one launch and mostly one read.
 */
final class DeviceSearch implements ExemplarSearch {

  static final Session.Program KERNELS = new Session.Program(List.of("exemplars.cl"));

  /** A batch of several targets takes at most this many ints on the device. */
  static final int BATCH_INTS = 1 << 22;

  private static final int TILES_PER_GROUP = 512;

  /** This many finds come back with their count; any more need a second read. */
  private static final int FINDS_READ_AT_ONCE = 256;

  private final Job job;
  private final Exemplars exemplars;
  private final List<Job.Buffer> tables;
  private Mailbox mailbox;

  /** The buffer that batches pass through, and the kernel that is bound to it. */
  private record Mailbox(Job.Buffer buffer, Kernel search) {}

  private DeviceSearch(Job job, Exemplars exemplars) {
    this.job = job;
    this.exemplars = exemplars;
    tables =
        List.of(
            job.uploadFloats(exemplars.levels()),
            job.upload(candidateBits(exemplars)),
            job.upload(exemplars.firstTaps()),
            job.upload(exemplars.offsets()),
            job.upload(exemplars.coefficients()));
    mailbox = newMailbox(1);
  }

  static DeviceSearch open(Session session, Exemplars exemplars) {
    Job job = session.start(KERNELS);
    try {
      return new DeviceSearch(job, exemplars);
    } catch (CLException e) {
      job.close();
      throw failure(e);
    }
  }

  private static OpenClUnavailableException failure(CLException cause) {
    return new OpenClUnavailableException(
        "the OpenCL device could not search for patches (%s); use the cpu back end or another device"
            .formatted(cause.getMessage()),
        cause);
  }

  @Override
  public List<Match> find(List<Target> targets) {
    List<Match> matches = new ArrayList<>();
    while (matches.size() < targets.size()) {
      int end = matches.size();
      long room = 0;
      do {
        room += SearchBatch.room(targets.get(end++));
      } while (end < targets.size() && room + SearchBatch.room(targets.get(end)) <= BATCH_INTS);
      try {
        matches.addAll(search(targets.subList(matches.size(), end), room));
      } catch (CLException e) {
        throw failure(e);
      }
    }
    return matches;
  }

  @Override
  public void close() {
    job.close();
  }

  private List<Match> search(List<Target> targets, long room) {
    SearchBatch batch = new SearchBatch(exemplars, targets);
    if (!batch.isSettled()) {
      long needed = room + 1 + SearchBatch.FIND_INTS * FINDS_READ_AT_ONCE;
      if (needed > mailbox.buffer().length()) {
        mailbox = newMailbox(Math.max(needed, 2 * mailbox.buffer().length()));
      }
      int[] request = batch.request();
      int findsAt = request.length - 1;
      int tiles = targets.stream().mapToInt(SearchBatch::tiles).max().orElseThrow();
      int groups = (tiles - 1) / TILES_PER_GROUP + 1;
      int span = (tiles - 1) / (groups * job.groupSize()) + 1;
      job.writeInts(mailbox.buffer(), request);
      mailbox.search().launch(groups * targets.size(), findsAt, groups, span);
      batch.accept(readFinds(findsAt));
    }
    return batch.matches();
  }

  private IntBuffer readFinds(int at) {
    int[] ints = job.readInts(mailbox.buffer(), at, 1 + SearchBatch.FIND_INTS * FINDS_READ_AT_ONCE);
    int length = SearchBatch.FIND_INTS * ints[0];
    return length < ints.length
        ? IntBuffer.wrap(ints, 1, length)
        : IntBuffer.wrap(job.readInts(mailbox.buffer(), at + 1L, length));
  }

  private Mailbox newMailbox(long ints) {
    Job.Buffer buffer = job.allocateInts(ints);
    Kernel search = job.kernel("search");
    tables.forEach(search::bind);
    search.bind(exemplars.size().width()).bind(exemplars.squared() ? 1 : 0).bind(buffer);
    return new Mailbox(buffer, search);
  }

  /** A bit for each pixel, and a spare word, since the kernel reads two at a time. */
  private static int[] candidateBits(Exemplars exemplars) {
    int pixels = exemplars.size().pixels();
    int[] words = new int[pixels / Integer.SIZE + 2];
    for (int pixel = 0; pixel < pixels; pixel++) {
      if (exemplars.candidates().contains(pixel)) {
        words[pixel / Integer.SIZE] |= 1 << (pixel % Integer.SIZE);
      }
    }
    return words;
  }
}
