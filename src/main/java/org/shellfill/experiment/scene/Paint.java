package org.shellfill.experiment.scene;

import org.shellfill.image.Channels;
import org.shellfill.image.Image;
import org.shellfill.image.SampleType;
import org.shellfill.image.Size;

/** A colour for every pixel, in grey levels from 0 to 255. */
@FunctionalInterface
public interface Paint {

  double at(int x, int y, int channel);

  static Paint grey(double level) {
    return (x, y, channel) -> level;
  }

  /** The colour 0xRRGGBB. */
  static Paint rgb(int colour) {
    return (x, y, channel) -> (colour >> (16 - 8 * channel)) & 0xFF;
  }

  /** This paint with a shape laid over it, anti-aliased. */
  default Paint with(Shape shape, Paint paint) {
    return (x, y, channel) -> {
      double cover = shape.coverage(x, y);
      if (cover == 1) {
        return paint.at(x, y, channel);
      }
      double under = at(x, y, channel);
      return cover == 0 ? under : under + cover * (paint.at(x, y, channel) - under);
    };
  }

  /** An 8-bit picture of one channel, the first. */
  default Image inGrey(Size size) {
    return Image.of(size, Channels.GREY, SampleType.UINT8, this::at);
  }

  /** An 8-bit picture in colour. */
  default Image inColour(Size size) {
    return Image.of(size, Channels.RGB, SampleType.UINT8, this::at);
  }
}
