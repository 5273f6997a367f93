package org.shellfill.inpaint;

import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.implicit.ImplicitFill;
import org.shellfill.inpaint.implicit.Stopping;
import org.shellfill.inpaint.implicit.TensorScales;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Weight;

/**
 * The fully implicit method, which HHS 2018 ask about in section 10. The design is ours.
 *
 * <p>Each pixel of the hole is Guidefill's weighted mean over its whole ball, known or not, so the
 * hole is one linear system and has no shells. The first solve has no guide. Each further round
 * takes its guide from the structure tensor of the fill before.
 */
public final class FullyImplicit implements Inpainter {

  /**
   * A result with what it cost.
   *
   * @param iterations the most that one channel took in one round
   * @param work the solver's multiply-adds in all channels and rounds, with its set-up
   */
  public record Counted(Inpainted inpainted, int iterations, long work) {}

  /** The matrix holds a whole ball for each pixel. */
  private static final int MAX_RADIUS = 10;

  private static final int MAX_ROUNDS = 100;

  private final int radius;
  private final int rounds;
  private final TensorScales scales;
  private final Stopping stopping;
  private final @Nullable Guide constantGuide;

  private FullyImplicit(
      int radius,
      int rounds,
      TensorScales scales,
      Stopping stopping,
      @Nullable Guide constantGuide) {
    if (radius < 1 || radius > MAX_RADIUS) {
      throw new IllegalArgumentException(
          "the implicit method's radius must be from 1 to " + MAX_RADIUS + ", not " + radius);
    }
    if (rounds < 0 || rounds > MAX_ROUNDS) {
      throw new IllegalArgumentException(
          "the rounds must be from 0 to " + MAX_ROUNDS + ", not " + rounds);
    }
    this.radius = radius;
    this.rounds = rounds;
    this.scales = scales;
    this.stopping = stopping;
    this.constantGuide = constantGuide;
  }

  /** Radius 2, four rounds, κ = 8, σ = 1, ρ = 5, and solves to 0.001 grey levels. */
  public static FullyImplicit defaults() {
    return new FullyImplicit(2, 4, new TensorScales(8, 1, 5), new Stopping(1e-3, 200), null);
  }

  /** The ball's radius, from 1 to 10 pixels. */
  public FullyImplicit withRadius(int radius) {
    return new FullyImplicit(radius, rounds, scales, stopping, constantGuide);
  }

  /** How often the guide is found anew. With 0 the fill is isotropic. */
  public FullyImplicit withRounds(int rounds) {
    return new FullyImplicit(radius, rounds, scales, stopping, constantGuide);
  }

  /** The sharpness: μ of HHS 2018, eq. 6 at a perfect edge. */
  public FullyImplicit withKappa(double kappa) {
    return with(new TensorScales(kappa, scales.sigma(), scales.rho()));
  }

  /** The scale at which the image is smoothed before its gradient is taken, in pixels. */
  public FullyImplicit withSigma(double sigma) {
    return with(new TensorScales(scales.kappa(), sigma, scales.rho()));
  }

  /** The scale at which the structure tensor is smoothed, in pixels. */
  public FullyImplicit withRho(double rho) {
    return with(new TensorScales(scales.kappa(), scales.sigma(), rho));
  }

  /** One direction everywhere, counter-clockwise as the picture is seen, and so only one solve. */
  public FullyImplicit withConstantGuide(Angle angle, double mu) {
    Guide guide = Guide.constant(angle, new Weight.Guided(mu).mu());
    return new FullyImplicit(radius, rounds, scales, stopping, guide);
  }

  /** The estimated error that ends the last solve, in 255ths of the known range. */
  public FullyImplicit withTolerance(double tolerance) {
    return with(new Stopping(tolerance, stopping.maxIterations()));
  }

  /** The most iterations for one solve. One that has not converged by then gives a warning. */
  public FullyImplicit withMaxIterations(int maxIterations) {
    return with(new Stopping(stopping.tolerance(), maxIterations));
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    return inpaintAndCount(damage, execution).inpainted();
  }

  /** Fills the hole, and counts the solver's work. */
  public Counted inpaintAndCount(Damage damage, Execution execution) {
    int margin = constantGuide != null ? radius : Math.max(radius, scales.reach());
    var fill = new ImplicitFill(new Canvas(damage, margin), radius, stopping, execution);
    Inpainted inpainted =
        constantGuide != null ? fill.along(constantGuide) : fill.alongEdges(scales, rounds);
    return new Counted(inpainted, fill.mostIterations(), fill.work());
  }

  private FullyImplicit with(TensorScales next) {
    return new FullyImplicit(radius, rounds, next, stopping, constantGuide);
  }

  private FullyImplicit with(Stopping next) {
    return new FullyImplicit(radius, rounds, scales, next, constantGuide);
  }
}
