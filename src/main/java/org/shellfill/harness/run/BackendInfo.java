package org.shellfill.harness.run;

/**
 * What computes the measurements.
 *
 * @param identity part of every cache key: it must differ wherever the numbers may
 */
public record BackendInfo(String name, String device, String precision, String identity) {
  /** A back end whose numbers depend on these three things alone. */
  public static BackendInfo of(String name, String device, String precision) {
    return new BackendInfo(name, device, precision, String.join(" / ", name, device, precision));
  }
}
