package org.shellfill.inpaint;

class SobolevTest extends ExemplarContract {

  @Override
  protected Inpainter inpainter() {
    return Sobolev.defaults();
  }

  @Override
  protected Inpainter trainedOn(TrainingSet training) {
    return Sobolev.defaults().withTrainingSet(training);
  }
}
