package org.shellfill.inpaint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillSettings;
import org.shellfill.inpaint.shell.LeastBlurPair;
import org.shellfill.inpaint.shell.Ordering;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.inpaint.spline.SplineDetector;
import org.shellfill.inpaint.spline.SplineGuide;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Scheme;

/**
 * Our method that carries edges along a guide without kinking, and with the least blur that
 * non-negative weights allow. It is semi-implicit Guidefill with the {@link LeastBlurPair} in place
 * of the ball, and fills as direct Guidefill does where nothing guides.
 *
 * <p>By default the radius is 3, the guide follows splines found in the image, and the order is
 * smart.
 */
public final class LeastBlur implements Inpainter {

  /** Guidefill's, for the pixels that have only a faint guide. */
  private static final double CONFIDENCE = 0.05;

  private final LeastBlurPair weighting;
  private final boolean smartOrder;
  private final @Nullable Angle angle;
  private final @Nullable List<Spline> splines;

  private LeastBlur(
      LeastBlurPair weighting,
      boolean smartOrder,
      @Nullable Angle angle,
      @Nullable List<Spline> splines) {
    this.weighting = weighting;
    this.smartOrder = smartOrder;
    this.angle = angle;
    this.splines = splines;
  }

  public static LeastBlur defaults() {
    return new LeastBlur(new LeastBlurPair(3), true, null, null);
  }

  /** How far a pixel reads in x and y, from 1 to 100. A larger radius blurs less. */
  public LeastBlur withRadius(int radius) {
    return new LeastBlur(new LeastBlurPair(radius), smartOrder, angle, splines);
  }

  /** One direction everywhere instead of splines, counter-clockwise as the picture is seen. */
  public LeastBlur withConstantGuide(Angle angle) {
    return new LeastBlur(weighting, smartOrder, angle, null);
  }

  /** Follows these splines, and seeks no others. With none, nothing guides the fill. */
  public LeastBlur withSplines(List<Spline> splines) {
    return new LeastBlur(weighting, smartOrder, null, List.copyOf(splines));
  }

  /** Whether a guided pixel waits for its best pair; if not, the order is the onion's. */
  public LeastBlur withSmartOrder(boolean smartOrder) {
    return new LeastBlur(weighting, smartOrder, angle, splines);
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    int reach = weighting.reach();
    Canvas canvas =
        new Canvas(
            damage,
            angle != null ? reach : Math.max(reach, SplineDetector.defaults().margin()),
            new ParallelFor(execution.threads()));
    Ordering ordering = new Ordering(smartOrder, CONFIDENCE, true, Integer.MAX_VALUE);
    GuidefillSettings settings =
        new GuidefillSettings(weighting, Scheme.SEMI_IMPLICIT, ordering, ShellSolver.sor());
    GuidefillBackend.Report report =
        GuidefillBackend.cpu().fill(canvas, guide(canvas, execution), settings, execution);
    return canvas.finishWithinRange(
        report.unconvergedShells() == 0
            ? List.of()
            : List.of(
                "%s of %s shells had not converged"
                    .formatted(report.unconvergedShells(), report.counts().shells())));
  }

  private Guide guide(Canvas canvas, Execution execution) {
    if (angle != null) {
      return Guide.constant(angle, LeastBlurPair.FULL_MU);
    }
    return SplineGuide.of(
        canvas,
        splines != null ? splines : SplineDetector.defaults().detect(canvas, execution),
        LeastBlurPair.FULL_MU);
  }
}
