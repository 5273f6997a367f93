package org.shellfill.experiment.weights;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Neighbour;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Tap;
import org.shellfill.stencil.WeightedPoint;
import org.shellfill.theory.AngularSpectrum.Pixel;
import org.shellfill.theory.DilatedBall;

/**
 * The supports of the rotated ball at one radius, over the whole degrees of a quarter turn, after
 * which the ball repeats.
 *
 * @param largestSupport the most pixels that the ball reads at any one guide
 * @param strays pixels read outside the dilated ball or above their ghost pixel's ceiling, and
 *     pixels of the dilated ball further out than r + 2: each breaks HHS 2018, eq. 14 and 15
 * @param floorsOutside ghost pixels whose coordinates, rounded down, lie outside the ball
 */
record SupportCensus(int dilatedPixels, int largestSupport, long strays, long floorsOutside) {

  static final int GUIDES = 90;

  static SupportCensus of(int radius) {
    Set<Pixel> dilated = DilatedBall.whole(radius);
    long strays = dilated.stream().filter(at -> !inBall(at.x(), at.y(), radius + 2)).count();
    long floorsOutside = 0;
    int largestSupport = 0;
    for (int guide = 0; guide < GUIDES; guide++) {
      List<Neighbour> ghosts =
          Neighbourhood.ROTATED_BALL.points(radius, Angle.degrees(guide).unit());
      Set<Pixel> support = support(ghosts);
      largestSupport = Math.max(largestSupport, support.size());
      strays += support.stream().filter(pixel -> !dilated.contains(pixel)).count();
      strays += ghosts.stream().filter(SupportCensus::readsAboveItsCeiling).count();
      floorsOutside +=
          ghosts.stream()
              .map(Neighbour::offset)
              .filter(at -> !inBall(Math.floor(at.dx()), Math.floor(at.dy()), radius))
              .count();
    }
    return new SupportCensus(dilated.size(), largestSupport, strays, floorsOutside);
  }

  /** The real pixels that define these ghost pixels, whatever their weights. */
  static Set<Pixel> support(List<Neighbour> ghosts) {
    return ghosts.stream()
        .flatMap(SupportCensus::taps)
        .map(tap -> new Pixel(tap.dx(), tap.dy()))
        .collect(Collectors.toSet());
  }

  private static boolean readsAboveItsCeiling(Neighbour ghost) {
    return taps(ghost).anyMatch(tap -> tap.dy() > Math.ceil(ghost.offset().dy()));
  }

  private static Stream<Tap> taps(Neighbour ghost) {
    return new WeightedPoint(ghost.offset(), 1).taps().stream();
  }

  private static boolean inBall(double x, double y, int radius) {
    return x * x + y * y <= radius * radius;
  }
}
