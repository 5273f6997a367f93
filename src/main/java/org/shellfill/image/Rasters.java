package org.shellfill.image;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferDouble;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferShort;
import java.awt.image.DataBufferUShort;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Moves samples between our images and Java 2D's, never through its colour conversions. */
final class Rasters {

  private Rasters() {}

  /** What pixels of this colour model become. */
  static Layout layout(Size size, ColorModel model, Metadata metadata) throws IOException {
    if (model instanceof IndexColorModel palette) {
      boolean grey = isGrey(palette) && !metadata.describes("RGB ");
      boolean alpha = palette.getTransparency() != Transparency.OPAQUE;
      return new Layout(size, Channels.of(grey, alpha), SampleType.UINT8);
    }
    int colours = model.getNumColorComponents();
    if (type(model).isFloat()
        && !model.hasAlpha()
        && (colours == 2 || colours == 4)
        && !isCmyk(model)) {
      // The JDK does not recognise alpha in a TIFF of doubles.
      return new Layout(size, Channels.of(colours == 2, true), type(model));
    }
    if (colours != 1 && colours != 3 && !isCmyk(model)) {
      throw new IOException("its " + colours + " channels are neither grey, RGB nor CMYK");
    }
    return new Layout(size, Channels.of(colours == 1, model.hasAlpha()), type(model));
  }

  static boolean isCmyk(ColorModel model) {
    return model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
  }

  private static boolean isGrey(IndexColorModel palette) {
    return IntStream.range(0, palette.getMapSize())
        .allMatch(
            i ->
                palette.getRed(i) == palette.getGreen(i)
                    && palette.getRed(i) == palette.getBlue(i));
  }

  private static SampleType type(ColorModel model) throws IOException {
    int bits = Arrays.stream(model.getComponentSize()).max().orElseThrow();
    return switch (model.getTransferType()) {
      case DataBuffer.TYPE_FLOAT -> SampleType.FLOAT32;
      case DataBuffer.TYPE_DOUBLE -> SampleType.FLOAT64;
      case DataBuffer.TYPE_SHORT -> SampleType.INT16;
      default -> {
        if (bits > Short.SIZE) {
          throw new IOException(bits + "-bit whole numbers are not supported; save it as float");
        }
        yield bits > Byte.SIZE ? SampleType.UINT16 : SampleType.UINT8;
      }
    };
  }

  static Image toImage(BufferedImage decoded, Layout layout) throws IOException {
    Image image = layout.blank();
    Raster raster = decoded.getRaster();
    ColorModel model = decoded.getColorModel();
    if (model instanceof IndexColorModel palette) {
      lookUp(raster, palette, image);
    } else if (raster.getNumBands() != layout.channels().count()) {
      throw new IOException(
          "it has " + raster.getNumBands() + " channels, some of unknown meaning");
    } else if (layout.type().isFloat()) {
      copy(raster, image);
    } else if (model instanceof ComponentColorModel
        && model.getComponentSize(0) == Byte.SIZE * layout.type().bytes()) {
      copy(raster, image);
    } else {
      widen(raster, model.getComponentSize(), image);
    }
    return image;
  }

  private static void copy(Raster raster, Image image) {
    int length = image.layout().rowSamples();
    Object row = Samples.allocate(image.type(), length).array();
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getDataElements(0, y, raster.getWidth(), 1, row);
      System.arraycopy(row, 0, image.samples().array(), y * length, length);
    }
  }

  /** Stretches packed or narrow samples to the full range of their type. */
  private static void widen(Raster raster, int[] bits, Image image) {
    double[] scales =
        Arrays.stream(bits).mapToDouble(n -> image.type().max() / ((1 << n) - 1)).toArray();
    int[] row = new int[image.layout().rowSamples()];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, raster.getWidth(), 1, row);
      for (int i = 0; i < row.length; i++) {
        image.samples().set(y * row.length + i, row[i] * scales[i % scales.length]);
      }
    }
  }

  private static void lookUp(Raster raster, IndexColorModel palette, Image image) {
    int[] shifts =
        switch (image.channels()) {
          case GREY -> new int[] {0};
          case GREY_ALPHA -> new int[] {0, 24};
          case RGB -> new int[] {16, 8, 0};
          case RGBA -> new int[] {16, 8, 0, 24};
        };
    byte[] samples = (byte[]) image.samples().array();
    int[] row = new int[raster.getWidth()];
    int next = 0;
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int entry : raster.getSamples(0, y, row.length, 1, 0, row)) {
        int argb = palette.getRGB(entry);
        for (int shift : shifts) {
          samples[next++] = (byte) (argb >> shift);
        }
      }
    }
  }

  /** A view that shares the image's samples, and so must only be read. */
  static BufferedImage view(Image image) {
    DataBuffer buffer = buffer(image);
    boolean alpha = image.channels().hasAlpha();
    int space = image.channels().colours() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB;
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(space),
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            buffer.getDataType());
    var samples = model.createCompatibleSampleModel(image.size().width(), image.size().height());
    return new BufferedImage(
        model, Raster.createWritableRaster(samples, buffer, null), false, null);
  }

  private static DataBuffer buffer(Image image) {
    Object array = image.samples().array();
    int length = image.size().pixels() * image.channels().count();
    return switch (image.type()) {
      case UINT8 -> new DataBufferByte((byte[]) array, length);
      case UINT16 -> new DataBufferUShort((short[]) array, length);
      case INT16 -> new DataBufferShort((short[]) array, length);
      case FLOAT32 -> new DataBufferFloat((float[]) array, length);
      case FLOAT64 -> new DataBufferDouble((double[]) array, length);
    };
  }
}
