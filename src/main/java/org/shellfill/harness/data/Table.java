package org.shellfill.harness.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/**
 * Immutable rows of typed cells, built from a list of values and one function a column.
 *
 * <pre>{@code
 * Table rates = Table.from(runs).named("rates").titled("Rates of convergence")
 *     .text("method", Run::method)
 *     .integer("level", Run::level)
 *     .real(Column.named("alpha").headed("α").fixed(3), Run::alpha)
 *     .build();
 * }</pre>
 */
public final class Table {
  private final String name;
  private final String title;
  private final String caption;
  private final List<Column> columns;
  private final List<List<Cell>> rows;
  private final boolean displayed;
  private final int groupColumns;

  private Table(Builder<?> builder) {
    name = FileStem.checked(builder.name);
    title = builder.title.isEmpty() ? name : builder.title;
    caption = builder.caption;
    columns = List.copyOf(builder.columns);
    rows = builder.rows.stream().map(List::copyOf).toList();
    displayed = builder.displayed;
    groupColumns = builder.groupColumns;
    if (columns.isEmpty()) {
      throw new IllegalArgumentException("Table '" + name + "' has no columns");
    }
    if (groupColumns < 0 || groupColumns > columns.size()) {
      throw new IllegalArgumentException(
          "Table '%s' cannot be grouped by %s of its %s columns"
              .formatted(name, groupColumns, columns.size()));
    }
  }

  /** Starts a table with one row for each of these values. */
  public static <R> Builder<R> from(List<R> rows) {
    return new Builder<>(rows);
  }

  /** The stem of the table's file names. */
  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public Optional<String> caption() {
    return caption.isEmpty() ? Optional.empty() : Optional.of(caption);
  }

  public List<Column> columns() {
    return columns;
  }

  public List<List<Cell>> rows() {
    return rows;
  }

  /** Whether the table is meant for people too, and not only for programs. */
  public boolean isDisplayed() {
    return displayed;
  }

  /** How many leading columns gather the rows into groups; 0 if none do. */
  public int groupColumns() {
    return groupColumns;
  }

  public Selection all() {
    return new Selection(this, List.of());
  }

  public Selection where(String column, String value) {
    return all().where(column, value);
  }

  public Selection where(String column, double value) {
    return all().where(column, value);
  }

  int indexOf(String column) {
    List<String> names = columns.stream().map(Column::name).toList();
    if (!names.contains(column)) {
      throw new IllegalArgumentException(
          "Table '" + name + "' has no column '" + column + "'; it has " + names);
    }
    return names.indexOf(column);
  }

  @Override
  public String toString() {
    return "table '" + name + "'";
  }

  /** Collects a table's columns, from left to right. */
  public static final class Builder<R> {
    private final List<R> sources;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private String name = "";
    private String title = "";
    private String caption = "";
    private boolean displayed;
    private int groupColumns;

    private Builder(List<R> sources) {
      this.sources = List.copyOf(sources);
      sources.forEach(source -> rows.add(new ArrayList<>()));
    }

    /** Sets the stem of the file names, which every table needs. */
    public Builder<R> named(String name) {
      this.name = name;
      return this;
    }

    public Builder<R> titled(String title) {
      this.title = title;
      return this;
    }

    public Builder<R> captioned(String caption) {
      this.caption = caption;
      return this;
    }

    /** Has the table written as Markdown and LaTeX as well as CSV. */
    public Builder<R> displayed() {
      displayed = true;
      return this;
    }

    /** Shows these leading columns only where they change, with a rule above each such row. */
    public Builder<R> groupedBy(int leadingColumns) {
      groupColumns = leadingColumns;
      return this;
    }

    public Builder<R> text(String column, Function<? super R, String> value) {
      return text(Column.named(column), value);
    }

    public Builder<R> text(Column column, Function<? super R, String> value) {
      return column(column, row -> Cell.text(value.apply(row)));
    }

    public Builder<R> integer(String column, ToLongFunction<? super R> value) {
      return integer(Column.named(column), value);
    }

    public Builder<R> integer(Column column, ToLongFunction<? super R> value) {
      return column(column, row -> Cell.integer(value.applyAsLong(row)));
    }

    /** Adds a column of reals, in which NaN and the infinities become empty cells. */
    public Builder<R> real(String column, ToDoubleFunction<? super R> value) {
      return real(Column.named(column), value);
    }

    public Builder<R> real(Column column, ToDoubleFunction<? super R> value) {
      return column(column, row -> Cell.real(value.applyAsDouble(row)));
    }

    public Builder<R> optionalReal(String column, Function<? super R, OptionalDouble> value) {
      return optionalReal(Column.named(column), value);
    }

    public Builder<R> optionalReal(Column column, Function<? super R, OptionalDouble> value) {
      return real(column, row -> value.apply(row).orElse(Double.NaN));
    }

    /** Adds a column whose cells may differ in kind. */
    public Builder<R> column(String column, Function<? super R, Cell> value) {
      return column(Column.named(column), value);
    }

    public Builder<R> column(Column column, Function<? super R, Cell> value) {
      if (columns.stream().anyMatch(other -> other.name().equals(column.name()))) {
        throw new IllegalArgumentException("Two columns are named '" + column.name() + "'");
      }
      columns.add(column);
      for (int i = 0; i < sources.size(); i++) {
        rows.get(i).add(value.apply(sources.get(i)));
      }
      return this;
    }

    public Table build() {
      return new Table(this);
    }
  }
}
