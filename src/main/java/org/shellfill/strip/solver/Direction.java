package org.shellfill.strip.solver;

/** The order in which a sequential sweep visits a row. */
public enum Direction {
  LEFT_TO_RIGHT,
  RIGHT_TO_LEFT;

  public Direction reversed() {
    return this == LEFT_TO_RIGHT ? RIGHT_TO_LEFT : LEFT_TO_RIGHT;
  }
}
