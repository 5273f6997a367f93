package org.shellfill.image;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/** Turns inks into RGB: by the file's profile, or else as ideal inks on white paper. */
final class Cmyk {

  private static final int INKS = 4;
  private static final int BLACK = 3;

  private Cmyk() {}

  static String note(Metadata metadata) {
    return metadata.describes("CMYK")
        ? "CMYK was converted to sRGB by its ICC profile"
        : "CMYK was converted to RGB by the plain formula, as it has no ICC profile";
  }

  /** Converts a raster in which 0 is no ink. A fifth band is alpha. */
  static Image toRgb(Raster inks, Layout layout, Metadata metadata) {
    Image image = layout.blank();
    WritableRaster target = Rasters.view(image).getRaster();
    int width = inks.getWidth();
    int height = inks.getHeight();
    WritableRaster colours =
        target.createWritableChild(0, 0, width, height, 0, 0, new int[] {0, 1, 2});
    Raster cmyk = inks.createChild(0, 0, width, height, 0, 0, new int[] {0, 1, 2, BLACK});
    if (metadata.describes("CMYK")) {
      ICC_Profile[] profiles = {
        ICC_Profile.getInstance(metadata.iccProfile().orElseThrow()),
        ICC_Profile.getInstance(ColorSpace.CS_sRGB)
      };
      new ColorConvertOp(profiles, null).filter(cmyk, colours);
    } else {
      subtract(cmyk, colours, layout.type().max());
    }
    if (layout.channels().hasAlpha()) {
      int[] row = new int[width];
      for (int y = 0; y < height; y++) {
        target.setSamples(0, y, width, 1, 3, inks.getSamples(0, y, width, 1, INKS, row));
      }
    }
    return image;
  }

  private static void subtract(Raster cmyk, WritableRaster colours, double full) {
    int width = cmyk.getWidth();
    int[] inks = new int[INKS * width];
    int[] rgb = new int[3 * width];
    for (int y = 0; y < cmyk.getHeight(); y++) {
      cmyk.getPixels(0, y, width, 1, inks);
      for (int x = 0; x < width; x++) {
        double light = 1 - inks[INKS * x + BLACK] / full;
        for (int channel = 0; channel < 3; channel++) {
          rgb[3 * x + channel] = (int) Math.rint((full - inks[INKS * x + channel]) * light);
        }
      }
      colours.setPixels(0, y, width, 1, rgb);
    }
  }
}
