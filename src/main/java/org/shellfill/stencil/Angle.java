package org.shellfill.stencil;

/**
 * An angle, counter-clockwise from the x axis with y pointing up.
 *
 * <p>Sine and cosine are exact at multiples of 90° and respect the symmetries of the pixel lattice
 * to the last bit, so that a tie between two pixels stays a tie however large μ is.
 */
public record Angle(double degrees) {

  public Angle {
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("the angle must be a finite number, not " + degrees);
    }
  }

  public static Angle degrees(double degrees) {
    return new Angle(degrees);
  }

  public static Angle radians(double radians) {
    return new Angle(Math.toDegrees(radians));
  }

  /** The angle in [0°, 180°) of the line through the origin and {@code direction}. */
  public static Angle ofLine(Offset direction) {
    return radians(StrictMath.atan2(direction.dy(), direction.dx())).asLine();
  }

  /** This angle modulo 180°: a direction and its opposite guide alike. */
  public Angle asLine() {
    return new Angle(wrap(degrees, 180));
  }

  /** The smaller angle between the two lines, in [0°, 90°]. */
  public double degreesFromLine(Angle other) {
    return Math.abs(Math.IEEEremainder(degrees - other.degrees, 180));
  }

  public double radians() {
    return Math.toRadians(degrees);
  }

  public double sin() {
    double turn = wrap(degrees, 360);
    double sine = firstQuadrantSine(90 - Math.abs(90 - turn % 180));
    return turn < 180 ? sine : 0 - sine;
  }

  public double cos() {
    return new Angle(degrees % 360 + 90).sin();
  }

  /** The unit vector at this angle. */
  public Offset unit() {
    return new Offset(cos(), sin());
  }

  private static double firstQuadrantSine(double degrees) {
    return degrees == 30 ? 0.5 : StrictMath.sin(Math.toRadians(degrees));
  }

  private static double wrap(double degrees, double period) {
    double remainder = degrees % period;
    return remainder < 0 ? (remainder + period) % period : Math.abs(remainder);
  }
}
