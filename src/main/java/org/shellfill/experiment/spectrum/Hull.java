package org.shellfill.experiment.spectrum;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Offset;
import org.shellfill.theory.AngularSpectrum.Pixel;

/** The convex hull of some pixels on or below the origin's row. */
record Hull(List<Vector2D> corners) {

  static Hull of(Collection<Pixel> pixels) {
    List<Vector2D> points = pixels.stream().map(p -> new Vector2D(p.x(), p.y())).toList();
    return new Hull(List.of(new MonotoneChain().generate(points).getVertices()));
  }

  /** The least angle, in degrees, between the boundary and a line from the origin into the hull. */
  double shallowest() {
    return corners.stream()
        .mapToDouble(at -> Angle.ofLine(new Offset(at.getX(), at.getY())).degrees())
        .map(Lines::steepness)
        .min()
        .orElseThrow();
  }

  /** The corners, with the first repeated at the end. */
  List<Vector2D> outline() {
    return Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
  }
}
