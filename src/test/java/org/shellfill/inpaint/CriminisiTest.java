package org.shellfill.inpaint;

class CriminisiTest extends ExemplarContract {

  @Override
  protected Inpainter inpainter() {
    return Criminisi.defaults();
  }

  @Override
  protected Inpainter trainedOn(TrainingSet training) {
    return Criminisi.defaults().withTrainingSet(training);
  }
}
