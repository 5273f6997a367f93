package org.shellfill.experiment.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Neighbourhood;
import org.shellfill.stencil.Scheme;
import org.shellfill.theory.AngularSpectrum;
import org.shellfill.theory.AngularSpectrum.Pixel;

/** The ball or the square at one radius. */
record Shape(Neighbourhood neighbourhood, int radius) {

  String name() {
    return neighbourhood.name().toLowerCase(Locale.ROOT);
  }

  /** The pixels below the origin. */
  List<Pixel> pixels() {
    List<Pixel> pixels = new ArrayList<>();
    for (int y = -radius; y < 0; y++) {
      for (int x = -radius; x <= radius; x++) {
        if (neighbourhood == Neighbourhood.SQUARE || x * x + y * y <= radius * radius) {
          pixels.add(new Pixel(x, y));
        }
      }
    }
    return pixels;
  }

  AngularSpectrum spectrum() {
    return AngularSpectrum.of(neighbourhood, radius);
  }

  /** Coherence transport on these pixels, as μ → ∞. */
  Method method() {
    return new Method(neighbourhood, Lines.SHARP, Scheme.DIRECT, radius);
  }
}
