package org.wayguard.tables;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;

/**
 * A data row of a table. A cell that is empty, or says {@code NA}, {@code NaN}, {@code null} or the
 * like, reads as absent.
 *
 * <p>A {@link MalformedException} concerns this row alone, and its field is the column or {@code
 * row}. A {@link BadInputException} means that the file is ambiguous, so reading should stop.
 */
public final class Row {
  private final long line;
  private final List<String> cells;
  private final Optional<String> fault;
  private final Header header;
  private final Notation notation;

  Row(long line, List<String> cells, Optional<String> fault, Header header, Notation notation) {
    this.line = line;
    this.cells = cells;
    this.fault = fault;
    this.header = header;
    this.notation = notation;
  }

  /** The line of the file on which it starts, from 1. */
  public long line() {
    return line;
  }

  public Optional<String> text(Column column) throws MalformedException, BadInputException {
    String cell = cell(column);
    if (cell.indexOf(TextLines.UNKNOWN) >= 0) {
      throw doubt(column, cell, "is in an unknown code page; save the file as UTF-8");
    }
    return Optional.of(cell).filter(text -> !Cells.isMissing(text));
  }

  /** A finite number. */
  public OptionalDouble number(Column column) throws MalformedException, BadInputException {
    Optional<String> numeral = read(column, notation.numerals()::read, "is not a number");
    if (numeral.isEmpty()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(numeral.get());
    if (Double.isInfinite(value)) {
      throw malformed(column, "is too large");
    }
    return OptionalDouble.of(value);
  }

  /** A whole number, which may be written as {@code 12.0}. */
  public OptionalLong whole(Column column) throws MalformedException, BadInputException {
    Optional<String> numeral = read(column, notation.numerals()::read, "is not a number");
    try {
      return numeral.isEmpty()
          ? OptionalLong.empty()
          : OptionalLong.of(new BigDecimal(numeral.get()).longValueExact());
    } catch (ArithmeticException e) {
      throw malformed(column, "is not a whole number of at most 18 digits");
    }
  }

  /** Unix seconds or ISO 8601. A time without a zone is UTC, with one warning for the file. */
  public Optional<Instant> time(Column column) throws MalformedException, BadInputException {
    return read(column, notation.times()::read, "is neither Unix seconds nor an ISO 8601 time");
  }

  /** The fault of a cell, with its line and its value before {@code problem}. */
  public MalformedException malformed(Column column, String problem) {
    List<Integer> places = header.places(column);
    String cell = places.isEmpty() ? "" : at(places.get(0));
    return new MalformedException(
        "table", column.name(), "line " + line + ": " + Cells.quote(cell) + " " + problem);
  }

  private interface Reading<T> {
    Optional<T> of(String cell) throws DoubtException;
  }

  private <T> Optional<T> read(Column column, Reading<T> reading, String otherwise)
      throws MalformedException, BadInputException {
    String cell = cell(column);
    if (Cells.isMissing(cell)) {
      return Optional.empty();
    }
    try {
      return Optional.of(reading.of(cell).orElseThrow(() -> malformed(column, otherwise)));
    } catch (DoubtException e) {
      throw doubt(column, cell, String.valueOf(e.getMessage()));
    }
  }

  private String cell(Column column) throws MalformedException, BadInputException {
    if (fault.isPresent()) {
      throw new MalformedException("table", "row", "line " + line + " " + fault.get());
    }
    List<Integer> places = header.places(column);
    if (places.isEmpty()) {
      return "";
    } else if (column.required() && places.get(0) >= cells.size()) {
      throw new MalformedException(
          "table", column.name(), "line " + line + " ends before this column");
    }
    String cell = at(places.get(0));
    for (int i = 1; i < places.size(); i++) {
      String twin = at(places.get(i));
      if (!twin.equals(cell)) {
        throw doubt(
            column,
            cell,
            "is %s in another column of that name; remove or rename one of them"
                .formatted(Cells.quote(twin)));
      }
    }
    return cell;
  }

  private String at(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  private BadInputException doubt(Column column, String cell, String problem) {
    return notation
        .file()
        .fault("line " + line + ": " + column.name() + " " + Cells.quote(cell) + " " + problem);
  }
}
