package org.shellfill.image;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** BMP, through the JDK. */
final class BmpCodec implements Codec {

  private static final Plugin PLUGIN = Plugin.jdk("bmp");
  private static final int FILE_HEADER_BYTES = 14;
  private static final int V5_HEADER_BYTES = 124;
  private static final int COLOUR_SPACE_OFFSET = 56;
  private static final int PROFILE_OFFSET = 112;
  private static final int EMBEDDED_PROFILE = 0x4D424544;

  @Override
  public Header open(Path file) throws IOException {
    Metadata metadata = metadata(file);
    Layout layout = PLUGIN.read(file, reader -> Plugin.layout(reader, metadata));
    return new Header(
        layout,
        Orientation.UPRIGHT,
        metadata,
        List.of(),
        () -> Rasters.toImage(PLUGIN.read(file, reader -> reader.read(0)), layout));
  }

  private static Metadata metadata(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      input.skipNBytes(FILE_HEADER_BYTES);
      var header =
          ByteBuffer.wrap(input.readNBytes(V5_HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      if (header.getInt(0) != V5_HEADER_BYTES
          || header.getInt(COLOUR_SPACE_OFFSET) != EMBEDDED_PROFILE) {
        return Metadata.NONE;
      }
      input.skipNBytes(header.getInt(PROFILE_OFFSET) - V5_HEADER_BYTES);
      return Metadata.NONE.withProfile(input.readNBytes(header.getInt(PROFILE_OFFSET + 4)));
    }
  }

  @Override
  public void write(Image image, Metadata metadata, Path file) throws IOException {
    PLUGIN.write(image, file, (parameters, defaults) -> defaults);
  }
}
