package org.wayguard.hmmstage.training;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.station.TraceRow;
import org.wayguard.tables.Column;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Row;
import org.wayguard.tables.TableReader;
import org.wayguard.tables.Values;

/** The {@code manoeuvre} column of a trace, read beside the trace itself. */
final class LabelColumn {
  private static final Column TIME = Column.required("time");
  private static final Column STATION = Column.required("station");
  private static final Column MANOEUVRE = Column.optional("manoeuvre");
  private static final Column MANEUVER = Column.optional("maneuver");

  private final InputFile file;
  private final TableReader table;

  private LabelColumn(InputFile file, TableReader table) {
    this.file = file;
    this.table = table;
  }

  /** That of a file which has been read as traffic; absent unless it is a trace with the column. */
  static Optional<LabelColumn> of(InputFile file) {
    try {
      TableReader table =
          TableReader.open(
              file, List.of(TIME, STATION, Column.required("latitude"), MANOEUVRE, MANEUVER));
      return table.has(MANOEUVRE) || table.has(MANEUVER)
          ? Optional.of(new LabelColumn(file, table))
          : Optional.empty();
    } catch (BadInputException noTrace) {
      return Optional.empty();
    }
  }

  /** The label of the next row that the trace could read; absent for an empty cell. */
  Optional<Label> labelOf(TraceRow wanted) throws BadInputException {
    for (Optional<Row> next = table.next(); next.isPresent(); next = table.next()) {
      if (matches(next.get(), wanted)) {
        try {
          return label(next.get(), table.has(MANOEUVRE) ? MANOEUVRE : MANEUVER);
        } catch (MalformedException e) {
          throw file.fault(e.field() + ": " + e.problem());
        }
      }
    }
    return Optional.empty();
  }

  private static boolean matches(Row row, TraceRow wanted) throws BadInputException {
    try {
      return row.time(TIME).equals(Optional.of(wanted.time()))
          && row.whole(STATION).equals(OptionalLong.of(wanted.cam().station()));
    } catch (MalformedException e) {
      // The trace has counted this row as unreadable.
      return false;
    }
  }

  private static Optional<Label> label(Row row, Column column)
      throws MalformedException, BadInputException {
    Optional<String> word = row.text(column);
    Optional<Label> label = word.flatMap(Label::named);
    if (word.isPresent() && label.isEmpty()) {
      throw row.malformed(
          column, "is not one of " + Stream.of(Label.values()).map(Values::code).toList());
    }
    return label;
  }
}
