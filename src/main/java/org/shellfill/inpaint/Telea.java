package org.shellfill.inpaint;

import java.util.List;
import org.shellfill.inpaint.marching.MarchingFiller;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.inpaint.shell.ShellEngine;
import org.shellfill.stencil.Method;

/**
 * Telea's method, as HHS 2018, section 3, and BM 2007, section 2, give it: pixels are filled in
 * order of distance from the boundary, with weights that favour its normal. OpenCV's variant is a
 * third method of that name, and differs pixel by pixel.
 *
 * <p>With the gradient term the result may leave the known range. Inside the hole the gradient is
 * carried in with a slope limiter, since differences of filled pixels grow without bound.
 */
public final class Telea implements Inpainter {

  /** How much a neighbour y counts for the pixel x, where T is the distance from the boundary. */
  public enum Weight {
    /** dir·dst·lev of HHS 2018, section 3: |∇T·(x − y)| / |x − y|³ / (1 + |T(x) − T(y)|). */
    DIRECTION_DISTANCE_LEVEL,
    /** BM 2007, eq. 5: |∇T·(x − y)| / |x − y|². */
    SIMPLEST
  }

  private final int radius;
  private final boolean gradient;
  private final Weight weight;

  private Telea(int radius, boolean gradient, Weight weight) {
    this.radius = Method.requireRadius(radius);
    this.gradient = gradient;
    this.weight = weight;
  }

  /** Radius 3, with the gradient term and the weight dir·dst·lev. */
  public static Telea defaults() {
    return new Telea(3, true, Weight.DIRECTION_DISTANCE_LEVEL);
  }

  public Telea withRadius(int radius) {
    return new Telea(radius, gradient, weight);
  }

  /** Whether to average the neighbours' linear predictions (HHS 2018, eq. 5) or their values. */
  public Telea withGradient(boolean gradient) {
    return new Telea(radius, gradient, weight);
  }

  public Telea withWeight(Weight weight) {
    return new Telea(radius, gradient, weight);
  }

  public int radius() {
    return radius;
  }

  public boolean gradient() {
    return gradient;
  }

  public Weight weight() {
    return weight;
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    ParallelFor parallel = new ParallelFor(execution.threads());
    Canvas canvas = new Canvas(damage, radius + 1, parallel);
    MarchingFiller filler = MarchingFiller.telea(canvas, this, parallel);
    new ShellEngine(canvas, filler.order(), slot -> Direction.NONE, filler)
        .run(Integer.MAX_VALUE, execution.progress());
    return gradient ? canvas.finish(List.of()) : canvas.finishWithinRange(List.of());
  }
}
