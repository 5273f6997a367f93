package org.shellfill.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shellfill.stencil.Offset;

/** A probability distribution on pixels. Rows count upwards, and rows 0 and below are known. */
public record Law(List<Atom> atoms) {

  /** A pixel with its probability. */
  public record Atom(int column, int row, double probability) {}

  /** A function of pixels, such as an image. */
  @FunctionalInterface
  public interface Observable {
    double at(int column, int row);
  }

  public Law {
    atoms = List.copyOf(atoms);
  }

  static Law ofRows(NavigableMap<Integer, Row> rows) {
    List<Atom> atoms = new ArrayList<>();
    rows.forEach(
        (height, row) ->
            IntStream.range(row.first(), row.first() + row.length())
                .filter(column -> row.at(column) > 0)
                .forEach(column -> atoms.add(new Atom(column, height, row.at(column)))));
    return new Law(atoms);
  }

  public double expected(Observable observable) {
    // A plain loop, because the streams' compensated sum differs between JDKs.
    double sum = 0;
    for (Atom atom : atoms) {
      sum += atom.probability() * observable.at(atom.column(), atom.row());
    }
    return sum;
  }

  public double variance(Observable observable) {
    double mean = expected(observable);
    return expected((column, row) -> square(observable.at(column, row) - mean));
  }

  public Offset mean() {
    return new Offset(expected((column, row) -> column), expected((column, row) -> row));
  }

  /** The variance of the column, in pixels². */
  public double columnVariance() {
    return variance((column, row) -> column);
  }

  /** The L⁴ norm of the distance from the mean, in pixels (HHS 2018, Lemma 1). */
  public double spread() {
    Offset mean = mean();
    double fourthMoment =
        expected((column, row) -> square(square(column - mean.dx()) + square(row - mean.dy())));
    return Math.sqrt(Math.sqrt(fourthMoment));
  }

  /** The probability of each column that has any. */
  public NavigableMap<Integer, Double> byColumn() {
    NavigableMap<Integer, Double> columns = new TreeMap<>();
    atoms.forEach(atom -> columns.merge(atom.column(), atom.probability(), Double::sum));
    return columns;
  }

  private static double square(double value) {
    return value * value;
  }
}
