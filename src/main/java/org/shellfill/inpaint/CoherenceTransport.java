package org.shellfill.inpaint;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.marching.CoherenceField;
import org.shellfill.inpaint.marching.DistanceMap;
import org.shellfill.inpaint.marching.MarchingFiller;
import org.shellfill.inpaint.marching.Together;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Direction;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.inpaint.shell.ShellEngine;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Weight;

/**
 * Coherence transport (BM 2007): pixels are filled in order of distance from the boundary, with
 * weights that favour the direction in which the readable pixels around them vary least.
 *
 * <p>All colours follow one tensor, and alpha follows them. The grey level δ of eq. 20 is a 255th
 * of the known range, so data of any scale is treated alike.
 */
public final class CoherenceTransport implements Inpainter {

  /** How the structure tensor treats pixels that cannot be read. */
  public enum Tensor {
    /** Leaves them out and rescales (BM 2007, eq. 21). */
    MODIFIED,
    /** Counts them as zero, which makes the front itself an edge (BM 2007, Figure 10b). */
    UNMODIFIED
  }

  private static final double MAX_KAPPA = 1e100;
  private static final double MIN_SCALE = 0.25;
  private static final double MAX_SCALE = 50;

  private record Guidance(double kappa, double sigma, double rho, Tensor tensor) {
    Guidance {
      if (!(kappa >= 0 && kappa <= MAX_KAPPA)) {
        throw new IllegalArgumentException("kappa must be from 0 to 1e100, not " + kappa);
      }
      requireScale("sigma", sigma);
      requireScale("rho", rho);
    }
  }

  private record ConstantGuide(Angle angle, Weight.Guided weight) {}

  private final int radius;
  private final Guidance guidance;
  private final @Nullable ConstantGuide constant;
  private final OptionalDouble gamma;

  private CoherenceTransport(
      int radius, Guidance guidance, @Nullable ConstantGuide constant, OptionalDouble gamma) {
    this.radius = Method.requireRadius(radius);
    this.guidance = guidance;
    this.constant = constant;
    this.gamma = gamma;
  }

  /** (ε, κ, σ, ρ) = (5, 25, 1.4, 4), as in BM 2007, eq. 23. */
  public static CoherenceTransport defaults() {
    return new CoherenceTransport(
        5, new Guidance(25, 1.4, 4, Tensor.MODIFIED), null, OptionalDouble.empty());
  }

  /** The averaging radius ε, in pixels. */
  public CoherenceTransport withRadius(int radius) {
    return new CoherenceTransport(radius, guidance, constant, gamma);
  }

  /** The sharpness: μ runs from 1 to 1 + κ as coherence grows (BM 2007, eq. 20). */
  public CoherenceTransport withKappa(double kappa) {
    return with(new Guidance(kappa, sigma(), rho(), tensor()));
  }

  /** The scale, in pixels, on which the image is smoothed before its gradient is taken. */
  public CoherenceTransport withSigma(double sigma) {
    return with(new Guidance(kappa(), sigma, rho(), tensor()));
  }

  /** The scale, in pixels, on which the structure tensor is averaged. */
  public CoherenceTransport withRho(double rho) {
    return with(new Guidance(kappa(), sigma(), rho, tensor()));
  }

  public CoherenceTransport withTensor(Tensor tensor) {
    return with(new Guidance(kappa(), sigma(), rho(), tensor));
  }

  /** One direction and one μ everywhere, in place of the structure tensor. */
  public CoherenceTransport withConstantGuide(Angle angle, double mu) {
    ConstantGuide guide = new ConstantGuide(angle, new Weight.Guided(mu));
    return new CoherenceTransport(radius, guidance, guide, gamma);
  }

  /**
   * Fills in order of distance from the active boundary, where ⟨g, N⟩² &gt; γ (HHS 2018, section
   * 3), so that edges are carried in before their surroundings. The length of g is the coherence,
   * (μ − 1)/κ, or 1 for a constant guide.
   */
  public CoherenceTransport withAdaptedDistance(double gamma) {
    if (!(gamma > 0 && gamma < 1)) {
      throw new IllegalArgumentException("gamma must be above 0 and below 1, not " + gamma);
    }
    return new CoherenceTransport(radius, guidance, constant, OptionalDouble.of(gamma));
  }

  public int radius() {
    return radius;
  }

  public double kappa() {
    return guidance.kappa();
  }

  public double sigma() {
    return guidance.sigma();
  }

  public double rho() {
    return guidance.rho();
  }

  public Tensor tensor() {
    return guidance.tensor();
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    int margin = constant == null ? Math.max(radius, CoherenceField.margin(this)) : radius;
    ParallelFor parallel = new ParallelFor(execution.threads());
    Canvas canvas = new Canvas(damage, margin, parallel);
    Guide guide;
    DistanceMap distances;
    if (constant == null) {
      Together<CoherenceField, DistanceMap> start =
          Together.run(
              parallel,
              () -> new CoherenceField(canvas, this, parallel),
              () -> DistanceMap.euclidean(canvas));
      CoherenceField field = start.first();
      distances = adapted(canvas, start.second(), field::at);
      guide = field.following(distances);
    } else {
      guide = Guide.constant(constant.angle(), constant.weight().mu());
      distances = adapted(canvas, DistanceMap.euclidean(canvas), guide);
    }
    MarchingFiller filler = MarchingFiller.confined(distances, radius, parallel);
    new ShellEngine(canvas, distances.order(), guide, filler)
        .run(Integer.MAX_VALUE, execution.progress());
    return canvas.finishWithinRange(List.of());
  }

  private DistanceMap adapted(Canvas canvas, DistanceMap euclidean, Guide guide) {
    if (gamma.isEmpty()) {
      return euclidean;
    }
    return DistanceMap.fromActiveBoundary(
        canvas,
        slot -> {
          Direction direction = guide.at(slot);
          double inward = coherence(direction) * euclidean.cosineToNormal(slot, direction);
          return inward * inward > gamma.getAsDouble();
        });
  }

  private double coherence(Direction direction) {
    if (constant != null) {
      return 1;
    }
    return direction.mu() > 1 ? (direction.mu() - 1) / kappa() : 0;
  }

  private CoherenceTransport with(Guidance changed) {
    return new CoherenceTransport(radius, changed, constant, gamma);
  }

  private static void requireScale(String name, double scale) {
    if (!(scale >= MIN_SCALE && scale <= MAX_SCALE)) {
      throw new IllegalArgumentException(name + " must be from 0.25 to 50 pixels, not " + scale);
    }
  }
}
