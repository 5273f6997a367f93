package org.shellfill.inpaint;

class TeleaTest extends InpainterContract {

  @Override
  protected Inpainter inpainter() {
    return Telea.defaults();
  }

  @Override
  protected boolean onlyAverages() {
    return false;
  }
}
