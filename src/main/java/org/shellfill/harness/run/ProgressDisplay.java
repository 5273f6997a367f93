package org.shellfill.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressState;
import org.shellfill.harness.Progress;

/**
 * Shows how far long work has come and the time left. Short work shows nothing; a terminal gets a
 * bar that is wiped at the end, and anything else a plain line now and then.
 *
 * <pre>{@code
 * try (var display = ProgressDisplay.start("converge", totalCost, err)) {
 *   levels.forEach(level -> measure(level, display.part(cost(level))));
 * }
 * }</pre>
 */
public final class ProgressDisplay implements AutoCloseable {
  private static final long STEPS = 1_000_000_000;
  private static final int COLUMNS = 79;
  private static final int BAR_COLUMNS = 20;

  /** Until this share is done or this long has passed, start-up would swamp an estimate. */
  private static final double TELLING_SHARE = 0.02;

  private static final double TELLING_SECONDS = 20;

  /** How long to keep silent at first, and how often to draw after that. */
  record Pace(boolean terminal, Duration silence, Duration interval) {
    static final Pace TERMINAL = new Pace(true, Duration.ofSeconds(2), Duration.ZERO);
    static final Pace LOG = new Pace(false, Duration.ofSeconds(5), Duration.ofSeconds(30));
  }

  private final PrintWriter err;
  private final Pace pace;
  private final double totalCost;
  private final ProgressBar bar;
  private volatile String label;
  private long nextDrawNanos;
  private boolean onScreen;
  private boolean closed;

  ProgressDisplay(String label, double totalCost, PrintWriter err, Pace pace) {
    this.label = label;
    this.totalCost = totalCost;
    this.err = err;
    this.pace = pace;
    nextDrawNanos = System.nanoTime() + pace.silence().toNanos();
    // With a consumer and a width of ours, the library never opens a JLine terminal, which warns.
    bar =
        ProgressBar.builder()
            .setInitialMax(STEPS)
            .setUpdateIntervalMillis(250)
            .continuousUpdate()
            .setRenderer((state, columns) -> render(state))
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
            .build();
  }

  /**
   * Starts the clock.
   *
   * @param totalCost the sum of the costs of all parts to come
   * @param err standard error
   */
  public static ProgressDisplay start(String label, double totalCost, PrintWriter err) {
    return new ProgressDisplay(label, totalCost, err, isTerminal() ? Pace.TERMINAL : Pace.LOG);
  }

  /** A piece of the work, which is done once it has reached 1. Pieces may run at the same time. */
  public Progress part(double cost) {
    AtomicLong counted = new AtomicLong();
    return fraction -> {
      long steps = (long) (Math.min(fraction, 1) * Math.min(cost / totalCost, 1) * STEPS);
      long before = counted.getAndAccumulate(steps, Math::max);
      if (steps > before) {
        bar.stepBy(steps - before);
      }
    };
  }

  void relabel(String label) {
    this.label = label;
  }

  /** Prints a warning without garbling the bar. */
  public synchronized void warn(String message) {
    wipe();
    err.println("warning: " + message);
    err.flush();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      wipe();
    }
    bar.close();
  }

  private String render(ProgressState state) {
    double done = Math.min(1, state.getNormalizedProgress());
    double elapsed = state.getTotalElapsed().toMillis() / 1000.0;
    String time =
        done >= TELLING_SHARE || (done > 0 && elapsed > TELLING_SECONDS)
            ? "about " + clock(elapsed * (1 - done) / done) + " left"
            : clock(elapsed) + " so far";
    int filled = (int) (done * BAR_COLUMNS);
    String gauge = " [" + "=".repeat(filled) + " ".repeat(BAR_COLUMNS - filled) + "]";
    return String.format(
        Locale.ROOT,
        "%.28s%s %d%%, %s",
        label,
        pace.terminal() ? gauge : ":",
        (int) (done * 100),
        time);
  }

  private static String clock(double seconds) {
    Duration time = Duration.ofSeconds((long) Math.ceil(seconds));
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return (time.toMinutes() > 0 ? time.toMinutes() + " min " : "") + time.toSecondsPart() + " s";
  }

  private synchronized void draw(String line) {
    long now = System.nanoTime();
    if (closed || now - nextDrawNanos < 0) {
      return;
    }
    nextDrawNanos = now + pace.interval().toNanos();
    if (pace.terminal()) {
      err.print("\r" + line + " ".repeat(Math.max(0, COLUMNS - line.length())));
      onScreen = true;
    } else {
      err.println(line);
    }
    err.flush();
  }

  private void wipe() {
    if (onScreen) {
      err.print("\r" + " ".repeat(COLUMNS) + "\r");
      err.flush();
      onScreen = false;
    }
  }

  /** Java's console speaks only for standard input and output, so Linux is asked directly. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
