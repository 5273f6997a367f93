package org.shellfill.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Progress;
import org.shellfill.harness.run.ProgressDisplay;
import org.shellfill.inpaint.Damage;

/** Makes one file from each frame: all of them, or on any failure none. */
final class FrameRun {

  /** Roughly the share of a frame's time that is neither decoding nor encoding. */
  private static final double WORK_SHARE = 0.8;

  /** A decoded frame, and the file to write its output to. */
  record Job(
      Frame frame, Damage damage, Path draft, Progress progress, Consumer<String> warnings) {}

  /** What a command does with each frame. */
  @FunctionalInterface
  interface Work<T> {
    T on(Job job) throws IOException;
  }

  private final DamageReader reader;
  private final List<Frame> frames;
  private final List<String> earlyWarnings = new ArrayList<>();
  private final PrintWriter err;

  FrameRun(FrameOptions options, UnaryOperator<Path> rename, PrintWriter err) {
    reader = options.reader();
    frames = options.frames(rename, earlyWarnings::add);
    this.err = err;
  }

  List<Frame> frames() {
    return frames;
  }

  /** Checks every frame, then works on each in turn. Each distinct warning is shown once. */
  <T> List<T> each(String label, List<Path> otherInputs, Work<T> work) {
    try (StagedOutput output = StagedOutput.open(frames, otherInputs)) {
      reader.check(frames);
      List<T> results = new ArrayList<>();
      double pixels = frames.stream().mapToDouble(Frame::pixels).sum();
      try (ProgressDisplay display = ProgressDisplay.start(label, pixels, err)) {
        Consumer<String> warnings = once(display::warn);
        earlyWarnings.forEach(warnings);
        for (Frame frame : frames) {
          Progress part = display.part(frame.pixels());
          Damage damage = reader.read(frame, warnings);
          Progress progress = fraction -> part.reached(WORK_SHARE * fraction);
          results.add(
              perform(
                  work,
                  new Job(frame, damage, output.draftOf(frame.output()), progress, warnings)));
          part.reached(1);
        }
      }
      output.commit();
      return results;
    }
  }

  private static <T> T perform(Work<T> work, Job job) {
    try {
      return work.on(job);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(job.frame().image().path() + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write " + job.frame().output() + ": " + e.getMessage(), e);
    }
  }

  private static Consumer<String> once(Consumer<String> warnings) {
    Set<String> shown = new HashSet<>();
    return warning -> {
      if (shown.add(warning)) {
        warnings.accept(warning);
      }
    };
  }
}
