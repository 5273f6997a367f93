package org.shellfill.report;

import java.awt.AWTError;
import java.io.IOException;

/** Figures cannot be drawn because Java cannot set text on this machine. Tables are unaffected. */
public final class MissingFontsException extends IOException {
  private MissingFontsException(Throwable cause) {
    super(
        "Cannot draw figures: Java finds no usable font. Install fontconfig and a font"
            + " (on Debian: apt-get install fontconfig fonts-dejavu-core libharfbuzz0b).",
        cause);
  }

  /** The JDK fails in several ways, depending on its version and on which piece is missing. */
  static void check(Runnable measureText) throws MissingFontsException {
    try {
      measureText.run();
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      throw new MissingFontsException(e);
    }
  }
}
