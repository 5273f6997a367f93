package org.shellfill.inpaint;

class GuidefillTest extends InpainterContract {

  @Override
  protected Inpainter inpainter() {
    return Guidefill.direct();
  }
}
