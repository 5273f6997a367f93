package org.shellfill.bench.inpaint;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.shellfill.harness.BadInputException;
import org.shellfill.harness.Names;
import org.shellfill.image.Image;
import org.shellfill.inpaint.CoherenceTransport;
import org.shellfill.inpaint.Damage;
import org.shellfill.inpaint.Guidefill;
import org.shellfill.inpaint.Inpainter;
import org.shellfill.inpaint.LeastBlur;
import org.shellfill.inpaint.Telea;

/** The methods that can be timed, each with its defaults. */
enum Contender {
  GUIDEFILL,
  TELEA,
  COHERENCE_TRANSPORT,
  SEMI_IMPLICIT_GUIDEFILL,
  LEAST_BLUR,
  OPENCV;

  /** One frame's fill, to be run again and again. */
  interface Fill {

    /** All that lies between the decoded input and the result. */
    void run();

    /** The last run's result. */
    Image result();
  }

  private static final class OwnFill implements Fill {
    private final Inpainter inpainter;
    private final Damage damage;
    private Image result;

    OwnFill(Inpainter inpainter, Damage damage) {
      this.inpainter = inpainter;
      this.damage = damage;
      result = damage.image();
    }

    @Override
    public void run() {
      result = inpainter.inpaint(damage).image();
    }

    @Override
    public Image result() {
      return result;
    }
  }

  static Contender named(String label) {
    List<String> labels = Arrays.stream(values()).map(Contender::label).toList();
    if (!labels.contains(label)) {
      throw new BadInputException(
          "the inpaint suite compares %s, not %s".formatted(String.join(", ", labels), label));
    }
    return values()[labels.indexOf(label)];
  }

  String label() {
    return Names.of(this);
  }

  /** The most time it should take, as a multiple of OpenCV's. */
  OptionalDouble target() {
    return switch (this) {
      case GUIDEFILL -> OptionalDouble.of(0.25);
      case TELEA -> OptionalDouble.of(0.5);
      case COHERENCE_TRANSPORT -> OptionalDouble.of(2.5);
      case SEMI_IMPLICIT_GUIDEFILL, LEAST_BLUR, OPENCV -> OptionalDouble.empty();
    };
  }

  Fill on(Damage damage) {
    return switch (this) {
      case GUIDEFILL -> new OwnFill(Guidefill.direct(), damage);
      case TELEA -> new OwnFill(Telea.defaults(), damage);
      case COHERENCE_TRANSPORT -> new OwnFill(CoherenceTransport.defaults(), damage);
      case SEMI_IMPLICIT_GUIDEFILL -> new OwnFill(Guidefill.semiImplicit(), damage);
      case LEAST_BLUR -> new OwnFill(LeastBlur.defaults(), damage);
      case OPENCV -> new OpenCvTelea(damage);
    };
  }
}
