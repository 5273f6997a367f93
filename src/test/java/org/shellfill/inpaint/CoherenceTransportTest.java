package org.shellfill.inpaint;

class CoherenceTransportTest extends InpainterContract {

  @Override
  protected Inpainter inpainter() {
    return CoherenceTransport.defaults();
  }
}
