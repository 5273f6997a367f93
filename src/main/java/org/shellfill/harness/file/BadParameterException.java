package org.shellfill.harness.file;

/**
 * Thrown by the constructor of a parameter record to blame one of its keys, so that the user is
 * shown that key's line. A plain {@link IllegalArgumentException} blames the record's whole table.
 */
public final class BadParameterException extends IllegalArgumentException {
  private final String key;

  /**
   * Blames a key.
   *
   * @param key as the file spells it, relative to the record's table: {@code s_prime}, {@code
   *     stencil.radius} or, for an item of a list, {@code radii.2}
   * @param problem what is wrong with the value; the key is put in front of it
   */
  public BadParameterException(String key, String problem) {
    super(problem);
    this.key = key;
  }

  public String key() {
    return key;
  }
}
