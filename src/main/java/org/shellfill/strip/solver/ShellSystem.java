package org.shellfill.strip.solver;

import java.util.List;
import org.shellfill.stencil.Stencil;
import org.shellfill.stencil.Tap;

/**
 * The system ℒu = f that every row of a strip satisfies (HHS 2018, eq. 16 and 30). Taps too light
 * to change a result in double precision are left out.
 */
public final class ShellSystem {

  private final Stencil stencil;
  private final int width;
  private final Sides sides;

  /** The row must be wider than the stencil, so that no two taps wrap onto one pixel. */
  public ShellSystem(Stencil stencil, int width, Sides sides) {
    this.stencil = stencil.requireDownwardDrift().pruned();
    this.width = width;
    this.sides = sides;
    if (width <= 2 * reach()) {
      throw new IllegalArgumentException(
          "a row must be wider than twice the stencil's reach of %s, not %s pixels wide"
              .formatted(reach(), width));
    }
  }

  public Stencil stencil() {
    return stencil;
  }

  public int width() {
    return width;
  }

  public Sides sides() {
    return sides;
  }

  /** How many columns to either side a pixel reads. */
  public int reach() {
    return stencil.reach();
  }

  /** The diagonal of ℒ, which is also the relaxation ω* of HHS 2018, eq. 21. */
  public double diagonal() {
    return Math.min(1, stencil.weightWhere(tap -> tap.dy() != 0 || tap.dx() != 0));
  }

  /** The taps on other pixels of the row, left to right: minus the off-diagonal entries of ℒ. */
  public List<Tap> couplings() {
    return stencil.taps().stream().filter(tap -> tap.dy() == 0 && tap.dx() != 0).toList();
  }

  /** The sweep that reaches a pixel after the side that it leans on more (Proposition 1). */
  public Direction downwind() {
    double left = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() < 0);
    double right = stencil.weightWhere(tap -> tap.dy() == 0 && tap.dx() > 0);
    return left >= right ? Direction.LEFT_TO_RIGHT : Direction.RIGHT_TO_LEFT;
  }

  /**
   * f, the weighted sum over earlier rows.
   *
   * @param below as many rows as the stencil is deep, the nearest first
   */
  public double[] rightHandSide(List<double[]> below) {
    if (below.size() < stencil.depth()) {
      throw new IllegalArgumentException(
          "the stencil reads %s rows, but %s were given".formatted(stencil.depth(), below.size()));
    }
    double[] sum = new double[width];
    PaddedRow source = new PaddedRow(this);
    for (int depth = 1; depth <= stencil.depth(); depth++) {
      source.load(requireRow(below.get(depth - 1)));
      for (Tap tap : stencil.taps()) {
        if (tap.dy() == -depth) {
          source.addShifted(tap, sum);
        }
      }
    }
    return sum;
  }

  /** Returns {@code row}, or says that it has the wrong length. */
  public double[] requireRow(double[] row) {
    if (row.length != width) {
      throw new IllegalArgumentException(
          "the system has %s unknowns, but a row has %s values".formatted(width, row.length));
    }
    return row;
  }

  /** The residual of any row, as {@link Solution#residual} defines it. */
  public double residual(double[] rightHandSide, double[] values) {
    PaddedRow row = new PaddedRow(this);
    row.load(requireRow(values));
    double absolute = new Residual(this).of(requireRow(rightHandSide), row);
    return absolute / Stop.scaleOf(rightHandSide);
  }
}
