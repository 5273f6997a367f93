package org.shellfill.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.metadata.IIOMetadataNode;

/** PNG, through the JDK. */
final class PngCodec implements Codec {

  private static final Plugin PLUGIN = Plugin.jdk("png");
  private static final Set<String> COLOUR_CHUNKS = Set.of("gAMA", "cHRM", "sRGB", "cICP");
  private static final int MAX_PROFILE_BYTES = 16 << 20;
  private static final int DEPTH_OFFSET = 8;
  private static final int COLOUR_TYPE_OFFSET = 9;

  @Override
  public Header open(Path file) throws IOException {
    List<PngChunk> chunks = PngChunk.readAll(file);
    Metadata metadata = metadata(chunks);
    Layout layout = PLUGIN.read(file, reader -> Plugin.layout(reader, metadata));
    return new Header(
        layout,
        find(chunks, "eXIf").map(Orientation::ofExif).orElse(Orientation.UPRIGHT),
        metadata,
        find(chunks, "acTL").isPresent() ? List.of("only its first frame is read") : List.of(),
        () -> keyed(Rasters.toImage(PLUGIN.read(file, reader -> reader.read(0)), layout), chunks));
  }

  private static Optional<byte[]> find(List<PngChunk> chunks, String type) {
    return chunks.stream()
        .filter(chunk -> chunk.type().equals(type))
        .findFirst()
        .map(PngChunk::data);
  }

  private static Metadata metadata(List<PngChunk> chunks) throws IOException {
    Metadata metadata =
        Metadata.NONE.withPngChunks(
            chunks.stream().filter(chunk -> COLOUR_CHUNKS.contains(chunk.type())).toList());
    byte[] named = find(chunks, "iCCP").orElse(null);
    if (named == null) {
      return metadata;
    }
    // A name, a zero byte and the compression method come first.
    int start = new String(named, ISO_8859_1).indexOf(0) + 2;
    try (var profile =
        new InflaterInputStream(new ByteArrayInputStream(named, start, named.length - start))) {
      byte[] bytes = profile.readNBytes(MAX_PROFILE_BYTES);
      if (profile.read() >= 0) {
        throw new IOException("its ICC profile is larger than 16 MB");
      }
      return metadata.withProfile(bytes);
    }
  }

  /** Below 8 bits, the JDK compares the transparent grey with samples that it has stretched. */
  private static Image keyed(Image image, List<PngChunk> chunks) {
    byte[] header = find(chunks, "IHDR").orElseThrow();
    int depth = header[DEPTH_OFFSET];
    if (header[COLOUR_TYPE_OFFSET] == 0 && depth < Byte.SIZE && image.channels().hasAlpha()) {
      byte key = (byte) (find(chunks, "tRNS").orElseThrow()[1] * 255 / ((1 << depth) - 1));
      byte[] samples = (byte[]) image.samples().array();
      for (int i = 0; i < samples.length; i += 2) {
        samples[i + 1] = (byte) (samples[i] == key ? 0 : 255);
      }
    }
    return image;
  }

  @Override
  public void write(Image image, Metadata metadata, Path file) throws IOException {
    List<PngChunk> chunks = new ArrayList<>(metadata.pngChunks());
    if (metadata.iccProfile().isPresent()) {
      chunks.add(profileChunk(metadata.iccProfile().orElseThrow()));
    }
    IIOMetadataNode verbatim = new IIOMetadataNode("UnknownChunks");
    for (PngChunk chunk : chunks) {
      IIOMetadataNode node = new IIOMetadataNode("UnknownChunk");
      node.setAttribute("type", chunk.type());
      node.setUserObject(chunk.data());
      verbatim.appendChild(node);
    }
    PLUGIN.write(
        image,
        file,
        (parameters, defaults) -> {
          IIOMetadataNode root = new IIOMetadataNode(defaults.getNativeMetadataFormatName());
          root.appendChild(verbatim);
          defaults.mergeTree(root.getNodeName(), root);
          return defaults;
        });
  }

  private static PngChunk profileChunk(byte[] profile) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    data.writeBytes("ICC profile\0\0".getBytes(ISO_8859_1));
    try (var compressed = new DeflaterOutputStream(data)) {
      compressed.write(profile);
    }
    return new PngChunk("iCCP", data.toByteArray());
  }
}
