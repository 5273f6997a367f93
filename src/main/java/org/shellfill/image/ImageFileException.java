package org.shellfill.image;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be read or written. The message names the file and the cause. */
public final class ImageFileException extends RuntimeException {

  ImageFileException(String message) {
    super(message);
  }

  ImageFileException(String action, Path file, Exception cause) {
    super("cannot " + action + " " + file + ": " + reason(cause), cause);
  }

  private static String reason(Throwable fault) {
    if (fault instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (fault instanceof EOFException) {
      return "the file is truncated";
    }
    if (fault.getCause() != null) {
      return reason(fault.getCause());
    }
    String message = fault.getMessage();
    return message == null
            || fault instanceof IndexOutOfBoundsException
            || fault instanceof ClassCastException
            || fault instanceof NullPointerException
            || fault instanceof NegativeArraySizeException
        ? "the file is damaged"
        : message;
  }
}
