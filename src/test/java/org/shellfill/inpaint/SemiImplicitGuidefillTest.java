package org.shellfill.inpaint;

import static org.shellfill.stencil.Angle.degrees;

class SemiImplicitGuidefillTest extends InpainterContract {

  @Override
  protected Inpainter inpainter() {
    return Guidefill.semiImplicit().withConstantGuide(degrees(12));
  }
}
