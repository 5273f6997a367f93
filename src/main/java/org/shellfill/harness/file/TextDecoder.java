package org.shellfill.harness.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;

/** Decodes text as editors save it: UTF-8 or UTF-16, with any byte-order mark and line ending. */
final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextDecoder() {}

  static String decode(byte[] bytes, String origin) {
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    CoderResult result = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
    String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
    int nul = text.indexOf('\0');
    if (result.isError() || nul >= 0) {
      // A legacy code page cannot be told from another, so it is not guessed.
      int line =
          1
              + (int)
                  text.chars().limit(nul < 0 ? text.length() : nul).filter(c -> c == '\n').count();
      throw new Place(origin, line, "").fault("this is not UTF-8 or UTF-16 text; save it as UTF-8");
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** Without a mark, the first character gives UTF-16 away: in TOML it is always ASCII. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return UTF_16BE;
    }
    return second == 0 || (first == 0xFF && second == 0xFE) ? UTF_16LE : UTF_8;
  }
}
