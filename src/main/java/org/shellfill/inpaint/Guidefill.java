package org.shellfill.inpaint;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shellfill.inpaint.shell.AdaptiveBall;
import org.shellfill.inpaint.shell.Canvas;
import org.shellfill.inpaint.shell.Guide;
import org.shellfill.inpaint.shell.GuidedBall;
import org.shellfill.inpaint.shell.GuidefillBackend;
import org.shellfill.inpaint.shell.GuidefillSettings;
import org.shellfill.inpaint.shell.Ordering;
import org.shellfill.inpaint.shell.ParallelFor;
import org.shellfill.inpaint.spline.Spline;
import org.shellfill.inpaint.spline.SplineDetector;
import org.shellfill.inpaint.spline.SplineGuide;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Weight;

/**
 * Guidefill (HMS) and its semi-implicit extension (HHS 2018, section 5), for any mask.
 *
 * <p>By default the radius is 3, μ is 50, the guide follows splines found in the image, and ghost
 * pixels, boundary tracking and smart order with c = 0.05 are on.
 */
public final class Guidefill implements Inpainter {

  /** A result with what it cost. */
  public record Counted(Inpainted inpainted, FillCounts counts) {}

  /** Never changed once a Guidefill holds it. */
  private static final class Options {
    Scheme scheme = Scheme.DIRECT;
    int radius = 3;
    double mu = 50;
    boolean ghostPixels = true;
    boolean smartOrder = true;
    double threshold = 0.05;
    boolean tracking = true;
    int maxShells = Integer.MAX_VALUE;
    @Nullable Integer maxRadius;
    @Nullable Angle angle;
    @Nullable List<Spline> splines;
    @Nullable ShellSolver solver;
    GuidefillBackend backend = GuidefillBackend.cpu();

    Options copy() {
      Options copy = new Options();
      copy.scheme = scheme;
      copy.radius = radius;
      copy.mu = mu;
      copy.ghostPixels = ghostPixels;
      copy.smartOrder = smartOrder;
      copy.threshold = threshold;
      copy.tracking = tracking;
      copy.maxShells = maxShells;
      copy.maxRadius = maxRadius;
      copy.angle = angle;
      copy.splines = splines;
      copy.solver = solver;
      copy.backend = backend;
      return copy;
    }
  }

  private final Options options;
  private final GuidefillSettings settings;

  private Guidefill(Options options) {
    this.options = options;
    GuidedBall ball = new GuidedBall(options.radius, options.ghostPixels);
    settings =
        new GuidefillSettings(
            options.maxRadius == null ? ball : new AdaptiveBall(ball, options.maxRadius),
            options.scheme,
            new Ordering(
                options.smartOrder, options.threshold, options.tracking, options.maxShells),
            options.solver != null ? options.solver : options.backend.defaultSolver());
    options.backend.check(settings);
  }

  /**
   * Each pixel reads only earlier shells. It kinks where the guide meets them at a shallow angle.
   */
  public static Guidefill direct() {
    return new Guidefill(new Options());
  }

  /** The pixels of a shell are solved for together: by default with SOR, or on OpenCL Jacobi. */
  public static Guidefill semiImplicit() {
    return direct().with(next -> next.scheme = Scheme.SEMI_IMPLICIT);
  }

  /** The ball's radius, from 1 to 100 pixels. */
  public Guidefill withRadius(int radius) {
    return with(next -> next.radius = radius);
  }

  /**
   * Lets the direct form's ball grow, up to this radius, wherever it holds no data on the guide's
   * line. Guides as shallow as arcsin(1/maxRadius) are then followed. The ball grows only where μ
   * is at least three times the radius, and only on the CPU.
   */
  public Guidefill withAdaptiveRadius(int maxRadius) {
    if (options.scheme != Scheme.DIRECT) {
      throw new IllegalArgumentException("only direct Guidefill has an adaptive radius");
    }
    return with(next -> next.maxRadius = maxRadius);
  }

  /** How sharply the weights favour the guide's line (HHS 2018, eq. 6). */
  public Guidefill withMu(double mu) {
    return with(next -> next.mu = new Weight.Guided(mu).mu());
  }

  /** One direction everywhere instead of splines, counter-clockwise as the picture is seen. */
  public Guidefill withConstantGuide(Angle angle) {
    return with(next -> next.angle = angle);
  }

  /** Follows these splines, and seeks no others. With none, nothing guides the fill. */
  public Guidefill withSplines(List<Spline> splines) {
    return with(
        next -> {
          next.angle = null;
          next.splines = List.copyOf(splines);
        });
  }

  /** Without ghost pixels the ball is the lattice's, and only its directions can be followed. */
  public Guidefill withGhostPixels(boolean ghostPixels) {
    return with(next -> next.ghostPixels = ghostPixels);
  }

  /** Whether a guided pixel waits for data along its guide; if not, the order is the onion's. */
  public Guidefill withSmartOrder(boolean smartOrder) {
    return with(next -> next.smartOrder = smartOrder);
  }

  /** The share of its weight that a pixel waits for: c in HHS 2018, eq. 8. */
  public Guidefill withConfidenceThreshold(double threshold) {
    return with(next -> next.threshold = threshold);
  }

  /** Without tracking, each shell scans the whole image. The result is the same. */
  public Guidefill withTracking(boolean tracking) {
    return with(next -> next.tracking = tracking);
  }

  /** Stops after this many shells, and leaves the rest of the hole as it was. */
  public Guidefill withMaxShells(int maxShells) {
    return with(next -> next.maxShells = maxShells);
  }

  /** The semi-implicit form's solver. */
  public Guidefill withSolver(ShellSolver solver) {
    if (options.scheme == Scheme.DIRECT) {
      throw new IllegalArgumentException("only semi-implicit Guidefill has a solver");
    }
    return with(next -> next.solver = solver);
  }

  /** Where the shells are filled; by default on the CPU. */
  public Guidefill withBackend(GuidefillBackend backend) {
    return with(next -> next.backend = backend);
  }

  @Override
  public Inpainted inpaint(Damage damage, Execution execution) {
    return inpaintAndCount(damage, execution).inpainted();
  }

  /** Fills the hole, and counts the shells, threads and work. */
  public Counted inpaintAndCount(Damage damage, Execution execution) {
    Canvas canvas = new Canvas(damage, margin(), new ParallelFor(execution.threads()));
    Guide guide = guide(canvas, execution);
    GuidefillBackend.Report report = options.backend.fill(canvas, guide, settings, execution);
    return new Counted(canvas.finishWithinRange(warnings(report)), report.counts());
  }

  /** Given splines get the detector's margin too, so that its own give the same bits again. */
  private int margin() {
    int reach = settings.weighting().reach();
    return options.angle != null ? reach : Math.max(reach, SplineDetector.defaults().margin());
  }

  private Guide guide(Canvas canvas, Execution execution) {
    if (options.angle != null) {
      return Guide.constant(options.angle, options.mu);
    }
    List<Spline> splines =
        options.splines != null
            ? options.splines
            : SplineDetector.defaults().detect(canvas, execution);
    return SplineGuide.of(canvas, splines, options.mu);
  }

  private List<String> warnings(GuidefillBackend.Report report) {
    if (report.unconvergedShells() == 0) {
      return List.of();
    }
    return List.of(
        "%s of %s shells had not converged after %s sweeps; sweeps are slow where the guide runs along the hole's edge"
            .formatted(
                report.unconvergedShells(),
                report.counts().shells(),
                settings.solver().maxSweeps()));
  }

  private Guidefill with(Consumer<Options> change) {
    Options next = options.copy();
    change.accept(next);
    return new Guidefill(next);
  }
}
