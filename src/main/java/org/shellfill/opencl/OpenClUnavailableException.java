package org.shellfill.opencl;

/** OpenCL cannot be used here. The message gives the cause and a remedy, for the user to read. */
public final class OpenClUnavailableException extends RuntimeException {

  OpenClUnavailableException(String message) {
    super(message);
  }

  OpenClUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
