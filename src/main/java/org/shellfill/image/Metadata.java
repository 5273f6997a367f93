package org.shellfill.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a file says of the meaning of its samples, to be carried to the file made from it. */
public final class Metadata {

  public static final Metadata NONE = new Metadata(null, List.of(), OptionalInt.empty());

  private static final int COLOUR_SPACE_OFFSET = 16;

  private final byte @Nullable [] profile;
  private final List<PngChunk> pngChunks;
  private final OptionalInt white;

  private Metadata(byte @Nullable [] profile, List<PngChunk> pngChunks, OptionalInt white) {
    this.profile = profile;
    this.pngChunks = List.copyOf(pngChunks);
    this.white = white;
  }

  /** The ICC profile, byte for byte. */
  public Optional<byte[]> iccProfile() {
    return Optional.ofNullable(profile).map(byte[]::clone);
  }

  Metadata withProfile(byte @Nullable [] bytes) {
    return new Metadata(bytes, pngChunks, white);
  }

  /** Whether there is a profile, and it is for this space: "RGB ", "GRAY" or "CMYK". */
  boolean describes(String colourSpace) {
    return profile != null
        && profile.length >= COLOUR_SPACE_OFFSET + 4
        && new String(profile, COLOUR_SPACE_OFFSET, 4, US_ASCII).equals(colourSpace);
  }

  List<PngChunk> pngChunks() {
    return pngChunks;
  }

  Metadata withPngChunks(List<PngChunk> chunks) {
    return new Metadata(profile, chunks, white);
  }

  /** The sample that stands for white, if that is not the largest of its type. */
  OptionalInt white() {
    return white;
  }

  Metadata withWhite(int sample) {
    return new Metadata(profile, pngChunks, OptionalInt.of(sample));
  }
}
