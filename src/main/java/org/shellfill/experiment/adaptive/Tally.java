package org.shellfill.experiment.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.shell.Band;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillSettings;
import org.shellfill.inpaint.shell.Taps;
import org.shellfill.inpaint.shell.Weighting;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;

/** A back end that notes what the middle pixel of a one-row hole reads. For one thread. */
final class Tally implements GuidefillBackend {

  private final GuidefillBackend backend;
  private int taps;
  private double reach;

  Tally(GuidefillBackend backend) {
    this.backend = backend;
  }

  /** The different pixels that have weight in its last average. */
  int taps() {
    return taps;
  }

  /** The distance to the furthest of them. */
  double reach() {
    return reach;
  }

  @Override
  public Report fill(Canvas canvas, Guide guide, GuidefillSettings settings, Execution execution) {
    Weighting watched =
        new Weighting() {
          @Override
          public int reach() {
            return settings.weighting().reach();
          }

          @Override
          public Weigher on(Canvas same) {
            return new Watcher(settings.weighting().on(same), same);
          }
        };
    return backend.fill(
        canvas,
        guide,
        new GuidefillSettings(watched, settings.scheme(), settings.ordering(), settings.solver()),
        execution);
  }

  private final class Watcher implements Weighting.Weigher {
    private final Weighting.Weigher weigher;
    private final Band band;
    private final int middle;

    Watcher(Weighting.Weigher weigher, Canvas canvas) {
      this.weigher = weigher;
      band = canvas.band();
      middle = canvas.hole()[canvas.hole().length / 2];
    }

    @Override
    public void weigh(int slot, Direction direction, Scheme scheme, Taps weighed) {
      weigher.weigh(slot, direction, scheme, weighed);
      if (slot == middle) {
        int[] read = IntStream.range(0, weighed.size()).map(weighed::slot).distinct().toArray();
        taps = read.length;
        reach = Arrays.stream(read).mapToDouble(this::distanceTo).max().orElseThrow();
      }
    }

    @Override
    public boolean confidenceExceeds(
        double threshold, int slot, Direction direction, Scheme scheme) {
      return weigher.confidenceExceeds(threshold, slot, direction, scheme);
    }

    private double distanceTo(int slot) {
      return new Offset(band.x(slot) - band.x(middle), band.y(slot) - band.y(middle)).length();
    }
  }
}
