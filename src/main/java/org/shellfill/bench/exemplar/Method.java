package org.shellfill.bench.exemplar;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.shellfill.harness.Names;
import org.shellfill.image.Image;
import org.shellfill.inpaint.Criminisi;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Execution;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.Sobolev;
import org.shellfill.inpaint.TrainingSet;
import org.shellfill.inpaint.exemplar.ExemplarSearch;

/** The methods that are timed, with one size of patch and the whole image as training set. */
enum Method {
  SOBOLEV,
  CRIMINISI;

  static final int PATCH = 5;

  String label() {
    return Names.of(this);
  }

  Image fill(Damage damage, ExemplarSearch.Backend search) {
    TrainingSet all = TrainingSet.wholeImage();
    Inpainter inpainter =
        switch (this) {
          case SOBOLEV ->
              Sobolev.defaults().withPatch(PATCH).withTrainingSet(all).withSearch(search);
          case CRIMINISI ->
              Criminisi.defaults().withPatch(PATCH).withTrainingSet(all).withSearch(search);
        };
    return inpainter.inpaint(damage, Execution.on(threads())).image();
  }

  static int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Of the bits of every sample, so that fills in different JVMs can be compared. */
  static long checksum(Image image) {
    CRC32 sum = new CRC32();
    int width = image.size().width();
    double[] row = new double[width * image.channels().count()];
    ByteBuffer bytes = ByteBuffer.allocate(row.length * Double.BYTES);
    for (int y = 0; y < image.size().height(); y++) {
      image.readRun(0, y, width, row, 0);
      bytes.clear().asDoubleBuffer().put(row);
      sum.update(bytes);
    }
    return sum.getValue();
  }
}
