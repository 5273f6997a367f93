package org.shellfill.experiment.weights;

import static org.shellfill.experiment.setup.MethodName.COHERENCE_TRANSPORT;
import static org.shellfill.experiment.setup.MethodName.GUIDEFILL;
import static org.shellfill.experiment.setup.MethodName.SEMI_IMPLICIT_GUIDEFILL;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Offset;
import org.shellfill.stencil.Scheme;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.strip.StripBackend;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.DilatedBall;

/**
 * What fills with one ball show of HHS 2018, eq. 9 to 15. Lengths are in units of the radius.
 *
 * @param sumError the largest residual of the three methods' fills over noise
 * @param formulaError the response less eq. 9, for the whole ball and for its known half
 * @param knownWeight the total response to the known pixels in Guidefill's own fill
 * @param strayWeight the response outside the dilated ball
 * @param spreadGain the response's second moment less the ghost pixels'
 * @param predictedSpreadGain the variance that bilinear interpolation adds
 */
record Audit(
    double sumError,
    double formulaError,
    double massError,
    double centreError,
    double leastWeight,
    double knownWeight,
    double strayWeight,
    double spreadGain,
    double predictedSpreadGain) {

  static Audit of(Ball ball, long seed, StripBackend backend) {
    List<WeightedPoint> ghosts = ball.points(Neighbourhood.ROTATED_BALL);
    List<WeightedPoint> known = Method.guidefill(ball.radius(), ball.mu()).points(ball.guide());
    ImpulseResponse whole = ImpulseResponse.ofWhole(ball, Neighbourhood.ROTATED_BALL, backend);
    ImpulseResponse half =
        ImpulseResponse.of(Stencil.of(known), ball.window(), ball.window(), backend);
    double area = ball.radius() * ball.radius();
    double spread = whole.sum(tap -> tap.dx() * tap.dx() + tap.dy() * tap.dy());
    return new Audit(
        largestResidual(ball, seed, backend),
        Math.max(formulaError(whole, ghosts), formulaError(half, known)),
        Math.max(massError(whole, ghosts), massError(half, known)),
        Math.max(centreError(whole, ghosts), centreError(half, known)) / ball.radius(),
        Math.min(leastWeight(whole), leastWeight(half)),
        half.sum(tap -> 1),
        weightOutside(whole, DilatedBall.whole(ball.radius()))
            + weightOutside(half, DilatedBall.readBy(Scheme.DIRECT, ball.radius())),
        (spread - GhostSums.mean(ghosts, at -> at.length() * at.length())) / area,
        GhostSums.mean(ghosts, at -> variance(at.dx()) + variance(at.dy())) / area);
  }

  /** A semi-implicit row system that is singular has no fill, and is left out. */
  private static double largestResidual(Ball ball, long seed, StripBackend backend) {
    return Stream.of(COHERENCE_TRANSPORT, GUIDEFILL, SEMI_IMPLICIT_GUIDEFILL)
        .map(name -> name.method(ball.radius(), ball.mu()).points(ball.guide()))
        .filter(points -> Stencil.of(points).driftsDownward())
        .mapToDouble(points -> GhostSums.residual(points, seed, backend))
        .max()
        .orElseThrow();
  }

  private static double formulaError(ImpulseResponse response, List<WeightedPoint> ghosts) {
    List<WeightedPoint> heavy = ghosts.stream().filter(at -> at.weight() > 0).toList();
    return response.taps().stream()
        .mapToDouble(tap -> Math.abs(tap.weight() - GhostSums.share(heavy, tap.dx(), tap.dy())))
        .max()
        .orElseThrow();
  }

  /** A fill divides by the total, which would hide a loss; so the undivided shares count too. */
  private static double massError(ImpulseResponse response, List<WeightedPoint> ghosts) {
    double shared =
        ghosts.stream().flatMap(at -> at.taps().stream()).mapToDouble(Tap::weight).sum();
    return Math.max(
        Math.abs(response.sum(tap -> 1) - 1),
        Math.abs(shared / GhostSums.sum(ghosts, at -> 1) - 1));
  }

  private static double centreError(ImpulseResponse response, List<WeightedPoint> ghosts) {
    return Math.hypot(
        response.sum(Tap::dx) - GhostSums.mean(ghosts, Offset::dx),
        response.sum(Tap::dy) - GhostSums.mean(ghosts, Offset::dy));
  }

  private static double leastWeight(ImpulseResponse response) {
    return response.taps().stream().mapToDouble(Tap::weight).min().orElseThrow();
  }

  private static double weightOutside(ImpulseResponse response, Set<Pixel> allowed) {
    return response.taps().stream()
        .filter(tap -> !allowed.contains(new Pixel(tap.dx(), tap.dy())))
        .mapToDouble(tap -> Math.abs(tap.weight()))
        .sum();
  }

  /** Of a weight shared between the two whole numbers beside the coordinate. */
  private static double variance(double coordinate) {
    double fraction = coordinate - Math.floor(coordinate);
    return fraction * (1 - fraction);
  }
}
