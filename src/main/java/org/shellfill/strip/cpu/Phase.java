package org.shellfill.strip.cpu;

/** A point of the unit circle. */
record Phase(double cos, double sin) {

  static Phase ofTurns(double turns) {
    // Math's versions may change their last bit once they are compiled.
    return new Phase(cosOfTurns(turns), StrictMath.sin(radians(turns)));
  }

  static double cosOfTurns(double turns) {
    return StrictMath.cos(radians(turns));
  }

  private static double radians(double turns) {
    return 2 * Math.PI * (turns - Math.rint(turns));
  }

  Phase opposite() {
    return new Phase(-cos, -sin);
  }

  Phase plus(Phase other) {
    return new Phase(cos * other.cos - sin * other.sin, sin * other.cos + cos * other.sin);
  }

  Phase minus(Phase other) {
    return new Phase(cos * other.cos + sin * other.sin, sin * other.cos - cos * other.sin);
  }
}
