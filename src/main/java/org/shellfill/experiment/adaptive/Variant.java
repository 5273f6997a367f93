package org.shellfill.experiment.adaptive;

import org.shellfill.experiment.setup.MethodName;
import org.shellfill.harness.Names;
import org.shellfill.harness.data.Colour;

/** The forms of Guidefill that are compared. */
enum Variant {
  FIXED("Fixed radius", MethodName.GUIDEFILL.colour()),
  /** The larger ball with HHS 2018, eq. 6 as it stands, so that ε grows with it. */
  RESIZED("Larger radius, same μ", Colour.ORANGE),
  ADAPTIVE("Adaptive radius", Colour.SKY_BLUE),
  SEMI_IMPLICIT("Semi-implicit", MethodName.SEMI_IMPLICIT_GUIDEFILL.colour());

  final String label;
  final Colour colour;

  Variant(String label, Colour colour) {
    this.label = label;
    this.colour = colour;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
