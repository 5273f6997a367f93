package org.shellfill.experiment.setup;

import java.util.Arrays;
import java.util.Optional;
import org.shellfill.harness.Names;
import org.shellfill.harness.data.Colour;
import org.shellfill.stencil.Angle;
import org.shellfill.stencil.LeastBlurStencil;
import org.shellfill.stencil.Method;
import org.shellfill.stencil.Stencil;

/** The built-in methods on a strip, each with the colour that it has in every figure. */
public enum MethodName {
  TELEA("Telea", Colour.PURPLE),
  COHERENCE_TRANSPORT("Coherence transport", Colour.BLUE),
  GUIDEFILL("Guidefill", Colour.VERMILION),
  SEMI_IMPLICIT_GUIDEFILL("Semi-implicit Guidefill", Colour.GREEN),
  OFFSET_GAUSSIAN("Offset Gaussian", Colour.ORANGE),
  LEAST_BLUR("Least blur", Colour.BLACK);

  private final String label;
  private final Colour colour;

  MethodName(String label, Colour colour) {
    this.label = label;
    this.colour = colour;
  }

  public static Optional<MethodName> parse(String name) {
    return Arrays.stream(values()).filter(method -> method.toString().equals(name)).findFirst();
  }

  public Stencil stencil(int radius, double mu, Angle guide) {
    return hasWeightFunction()
        ? method(radius, mu).stencil(guide)
        : LeastBlurStencil.of(radius, guide);
  }

  /** Whether it weighs a neighbourhood by a formula, and so has a {@link #method}. */
  public boolean hasWeightFunction() {
    return this != LEAST_BLUR;
  }

  public Method method(int radius, double mu) {
    return switch (this) {
      case TELEA -> Method.telea(radius);
      case COHERENCE_TRANSPORT -> Method.coherenceTransport(radius, mu);
      case GUIDEFILL -> Method.guidefill(radius, mu);
      case SEMI_IMPLICIT_GUIDEFILL -> Method.semiImplicitGuidefill(radius, mu);
      case OFFSET_GAUSSIAN -> Method.offsetGaussian(radius);
      case LEAST_BLUR ->
          throw new IllegalArgumentException(this + " has no neighbourhood and weight function");
    };
  }

  /** Whether μ makes any difference. */
  public boolean hasMu() {
    return isGuided() && hasWeightFunction();
  }

  /** Whether the guide makes any difference. */
  public boolean isGuided() {
    return this != TELEA && this != OFFSET_GAUSSIAN;
  }

  public String label() {
    return label;
  }

  public Colour colour() {
    return colour;
  }

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
