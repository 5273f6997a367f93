package org.shellfill.experiment.straightedge;

import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.Telea;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.Method;
import org.shellfill.theory.RectangleLimit;
import org.shellfill.theory.Transport;

/** One of the paper's two weights, in distance order. */
sealed interface Filler {

  int radius();

  Inpainter inpainter();

  /** The limit for pixels that shrink while the radius stays this many of them. */
  RectangleLimit limit(Frame frame);

  /** Telea's method as BM 2007 analyse it: weight (5), with no gradient term. */
  record Normal(int radius) implements Filler {
    @Override
    public Inpainter inpainter() {
      return Telea.defaults()
          .withRadius(radius)
          .withGradient(false)
          .withWeight(Telea.Weight.SIMPLEST);
    }

    @Override
    public RectangleLimit limit(Frame frame) {
      return frame.normalLimit();
    }
  }

  /** Weight (11) with a constant guide, given in degrees. */
  record Guided(int radius, double mu, double guide) implements Filler {
    @Override
    public Inpainter inpainter() {
      return CoherenceTransport.defaults()
          .withRadius(radius)
          .withConstantGuide(Angle.degrees(guide), mu);
    }

    @Override
    public RectangleLimit limit(Frame frame) {
      Method method = Method.coherenceTransport(radius, mu);
      return frame.limit(Angle.degrees(guide), angle -> Transport.direction(method.stencil(angle)));
    }
  }
}
