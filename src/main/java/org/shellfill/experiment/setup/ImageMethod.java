package org.shellfill.experiment.setup;

import java.util.function.Supplier;
import org.shellfill.harness.Names;
import org.shellfill.harness.data.Colour;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Criminisi;
import org.shellfill.inpaint.FullyImplicit;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.LeastBlur;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.Telea;

/** The methods for whole images. One that also runs on a strip keeps its label and colour. */
public enum ImageMethod {
  TELEA(MethodName.TELEA, Telea::defaults),
  COHERENCE_TRANSPORT(MethodName.COHERENCE_TRANSPORT, CoherenceTransport::defaults),
  GUIDEFILL(MethodName.GUIDEFILL, Guidefill::direct),
  SEMI_IMPLICIT_GUIDEFILL(MethodName.SEMI_IMPLICIT_GUIDEFILL, Guidefill::semiImplicit),
  LEAST_BLUR(MethodName.LEAST_BLUR, LeastBlur::defaults),
  IMPLICIT("Fully implicit", Colour.SKY_BLUE, FullyImplicit::defaults),
  SOBOLEV("Sobolev", Colour.ORANGE, Sobolev::defaults),
  CRIMINISI("Criminisi", Colour.GREY, Criminisi::defaults);

  private final String label;
  private final Colour colour;

  @SuppressWarnings("ImmutableEnumChecker") // A reference to a static method has no state.
  private final Supplier<Inpainter> defaults;

  ImageMethod(MethodName onStrip, Supplier<Inpainter> defaults) {
    this(onStrip.label(), onStrip.colour(), defaults);
  }

  ImageMethod(String label, Colour colour, Supplier<Inpainter> defaults) {
    this.label = label;
    this.colour = colour;
    this.defaults = defaults;
  }

  /** The method with its default parameters. */
  public Inpainter inpainter() {
    return defaults.get();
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
