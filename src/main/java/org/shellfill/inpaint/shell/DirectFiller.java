package org.shellfill.inpaint.shell;

import org.shellfill.stencil.Scheme;

/** Each pixel becomes the weighted average of earlier shells (HHS 2018, eq. 1). */
record DirectFiller(Canvas canvas, Weighers weighers) implements ShellFiller {

  @Override
  public void fill(int[] shell, Guide guide) {
    int channels = canvas.channels().count();
    weighers.run(
        shell.length,
        (weigher, from, to) -> {
          Taps taps = new Taps();
          for (int index = from; index < to; index++) {
            int slot = shell[index];
            Direction direction = guide.at(slot);
            if (!weigher.averagesAtOnce(slot, direction)) {
              weigher.weigh(slot, direction, Scheme.DIRECT, taps);
              taps.averageInto(slot, canvas.values(), channels);
            }
          }
        });
  }
}
