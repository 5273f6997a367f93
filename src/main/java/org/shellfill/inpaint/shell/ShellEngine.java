package org.shellfill.inpaint.shell;

import java.util.function.DoubleConsumer;

/** HHS 2018, Algorithm 1. A method is a choice of order, guide and filler for one canvas. */
public record ShellEngine(Canvas canvas, Order order, Guide guide, ShellFiller filler) {

  private static final int PIXELS_BETWEEN_REPORTS = 1 << 14;

  /** Fills up to {@code maxShells} shells, and returns how many it did. */
  public int run(int maxShells, DoubleConsumer progress) {
    int shells = 0;
    int filled = 0;
    while (shells < maxShells) {
      int[] shell = order.nextShell();
      if (shell.length == 0) {
        break;
      }
      filler.fill(shell, guide);
      canvas.markFilled(shell);
      guide.filled(shell);
      shells++;
      if ((filled + shell.length) / PIXELS_BETWEEN_REPORTS > filled / PIXELS_BETWEEN_REPORTS) {
        progress.accept((double) filled / canvas.hole().length);
      }
      filled += shell.length;
    }
    progress.accept(1);
    return shells;
  }
}
