package org.shellfill.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * A closing comment with a checksum of all before it, which tells an SVG that can be made again
 * from one that holds somebody's work.
 */
final class SvgSeal {

  private static final int LENGTH = comment(0).length;

  private SvgSeal() {}

  static void append(Path svg) throws IOException {
    byte[] seal;
    try (InputStream in = Files.newInputStream(svg)) {
      seal = sealOf(in, Files.size(svg));
    }
    Files.write(svg, seal, StandardOpenOption.APPEND);
  }

  /** Whether the file was sealed, and has not changed since. */
  static boolean isIntact(Path svg) throws IOException {
    try (InputStream in = Files.newInputStream(svg)) {
      byte[] expected = sealOf(in, Files.size(svg) - LENGTH);
      return Arrays.equals(expected, in.readNBytes(LENGTH));
    }
  }

  private static byte[] sealOf(InputStream in, long length) throws IOException {
    CRC32 checksum = new CRC32();
    int block = 1 << 16;
    for (long left = length; left > 0; left -= block) {
      checksum.update(in.readNBytes((int) Math.min(block, left)));
    }
    return comment((int) checksum.getValue());
  }

  private static byte[] comment(int checksum) {
    String digits = HexFormat.of().toHexDigits(checksum);
    return ("<!-- CRC-32 as shellfill wrote it: " + digits + " -->\n").getBytes(US_ASCII);
  }
}
