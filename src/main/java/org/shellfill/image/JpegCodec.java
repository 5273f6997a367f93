package org.shellfill.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentData;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.metadata.IIOMetadataNode;
import org.w3c.dom.NodeList;

/** JPEG, through the JDK. Its raw rasters are read, as it would convert colours by the profile. */
final class JpegCodec implements Codec {

  private static final Plugin PLUGIN = Plugin.jdk("jpeg");
  private static final String PROFILE = "ICC_PROFILE\0";
  private static final int PROFILE_PART_BYTES = 65_000;
  private static final float QUALITY = 0.95f;
  private static final int COMPONENT_COUNT_OFFSET = 5;
  private static final int ADOBE_TRANSFORM_OFFSET = 6;

  @Override
  public Header open(Path file) throws IOException {
    JpegSegmentData segments = segments(file);
    ByteBuffer frame = frame(segments);
    Size size = Codec.size(frame.getChar(3), frame.getChar(1));
    int components = frame.get(COMPONENT_COUNT_OFFSET);
    Layout layout = new Layout(size, Channels.of(components == 1, false), SampleType.UINT8);
    Metadata metadata = metadata(segments);
    boolean lumaChroma = isLumaChroma(segments, frame);
    return new Header(
        layout,
        payloads(segments, JpegSegmentType.APP1, "Exif\0\0").stream()
            .findFirst()
            .map(Orientation::ofExif)
            .orElse(Orientation.UPRIGHT),
        metadata,
        components == 4 ? List.of(Cmyk.note(metadata)) : List.of(),
        () -> toImage(PLUGIN.read(file, JpegCodec::raster), lumaChroma, layout, metadata));
  }

  private static JpegSegmentData segments(Path file) throws IOException {
    try {
      return JpegSegmentReader.readSegments(file.toFile(), null);
    } catch (JpegProcessingException e) {
      throw new IOException(e);
    }
  }

  private static ByteBuffer frame(JpegSegmentData segments) throws IOException {
    for (var type : List.of(JpegSegmentType.SOF0, JpegSegmentType.SOF1, JpegSegmentType.SOF2)) {
      byte[] frame = segments.getSegment(type);
      if (frame != null && frame[0] == Byte.SIZE && frame[COMPONENT_COUNT_OFFSET] != 2) {
        return ByteBuffer.wrap(frame);
      }
    }
    throw new IOException("it is damaged, or is not an 8-bit baseline or progressive JPEG");
  }

  /** The contents of the segments that start with this name, without the name. */
  private static List<byte[]> payloads(
      JpegSegmentData segments, JpegSegmentType type, String name) {
    List<byte[]> found = new ArrayList<>();
    for (byte[] segment : segments.getSegments(type)) {
      if (new String(segment, ISO_8859_1).startsWith(name)) {
        found.add(Arrays.copyOfRange(segment, name.length(), segment.length));
      }
    }
    return found;
  }

  /** A profile comes in parts, each led by its number and the number of parts. */
  private static Metadata metadata(JpegSegmentData segments) {
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    payloads(segments, JpegSegmentType.APP2, PROFILE).stream()
        .sorted(Comparator.comparingInt(part -> Byte.toUnsignedInt(part[0])))
        .forEach(part -> profile.write(part, 2, part.length - 2));
    return profile.size() == 0 ? Metadata.NONE : Metadata.NONE.withProfile(profile.toByteArray());
  }

  /** Whether the first three components are Y, Cb and Cr, by the rules that libjpeg follows. */
  private static boolean isLumaChroma(JpegSegmentData segments, ByteBuffer frame) {
    int components = frame.get(COMPONENT_COUNT_OFFSET);
    if (components == 3 && !payloads(segments, JpegSegmentType.APP0, "JFIF").isEmpty()) {
      return true;
    }
    List<byte[]> adobe = payloads(segments, JpegSegmentType.APPE, "Adobe");
    if (components >= 3 && !adobe.isEmpty()) {
      return adobe.get(0)[ADOBE_TRANSFORM_OFFSET] != 0;
    }
    return components == 3 && frame.get(COMPONENT_COUNT_OFFSET + 1) != 'R';
  }

  private static Raster raster(ImageReader reader) throws IOException {
    Plugin.refuseWarnings(
        reader, warning -> warning.matches("(?is).*(corrupt|truncated|premature|inconsistent).*"));
    return reader.readRaster(0, null);
  }

  private static Image toImage(
      Raster raster, boolean lumaChroma, Layout layout, Metadata metadata) {
    int bands = raster.getNumBands();
    byte[] samples = ((DataBufferByte) raster.getDataBuffer()).getData();
    if (lumaChroma) {
      toRgb(samples, bands);
    }
    if (bands < 4) {
      return new Image(layout.size(), layout.channels(), layout.type(), new Samples.Bytes(samples));
    }
    // Adobe stores inks inverted; YCCK's colour transform has already undone that for three.
    for (int i = 0; i < samples.length; i++) {
      if (!lumaChroma || i % 4 == 3) {
        samples[i] = (byte) ~samples[i];
      }
    }
    return Cmyk.toRgb(raster, layout, metadata);
  }

  /** The JFIF transform, in place, in 16-bit fixed point. */
  private static void toRgb(byte[] samples, int stride) {
    for (int i = 0; i < samples.length; i += stride) {
      int luma = (Byte.toUnsignedInt(samples[i]) << 16) + (1 << 15);
      int blue = Byte.toUnsignedInt(samples[i + 1]) - 128;
      int red = Byte.toUnsignedInt(samples[i + 2]) - 128;
      samples[i] = clamp(luma + 91_881 * red);
      samples[i + 1] = clamp(luma - 22_554 * blue - 46_802 * red);
      samples[i + 2] = clamp(luma + 116_130 * blue);
    }
  }

  private static byte clamp(int fixedPoint) {
    return (byte) Math.max(0, Math.min(255, fixedPoint >> 16));
  }

  @Override
  public void write(Image image, Metadata metadata, Path file) throws IOException {
    PLUGIN.write(
        image,
        file,
        (parameters, defaults) -> {
          parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          parameters.setCompressionQuality(QUALITY);
          String format = defaults.getNativeMetadataFormatName();
          IIOMetadataNode root = (IIOMetadataNode) defaults.getAsTree(format);
          keepFullChroma(root);
          metadata.iccProfile().ifPresent(profile -> addProfile(root, profile));
          defaults.setFromTree(format, root);
          return defaults;
        });
  }

  private static void keepFullChroma(IIOMetadataNode root) {
    NodeList components = root.getElementsByTagName("componentSpec");
    IIOMetadataNode luma = (IIOMetadataNode) components.item(0);
    luma.setAttribute("HsamplingFactor", "1");
    luma.setAttribute("VsamplingFactor", "1");
  }

  private static void addProfile(IIOMetadataNode root, byte[] profile) {
    var markers = root.getLastChild();
    var tables = markers.getFirstChild();
    int parts = (profile.length + PROFILE_PART_BYTES - 1) / PROFILE_PART_BYTES;
    for (int part = 0; part < parts; part++) {
      int start = part * PROFILE_PART_BYTES;
      ByteArrayOutputStream data = new ByteArrayOutputStream();
      data.writeBytes(PROFILE.getBytes(ISO_8859_1));
      data.write(part + 1);
      data.write(parts);
      data.write(profile, start, Math.min(PROFILE_PART_BYTES, profile.length - start));
      IIOMetadataNode marker = new IIOMetadataNode("unknown");
      marker.setAttribute(
          "MarkerTag", String.valueOf(Byte.toUnsignedInt(JpegSegmentType.APP2.byteValue)));
      marker.setUserObject(data.toByteArray());
      markers.insertBefore(marker, tables);
    }
  }
}
