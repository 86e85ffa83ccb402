package org.wayguard.faultmonitor.recording;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.Column;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Row;
import org.wayguard.tables.TableReader;

/** A table with a column for each channel. */
final class TableRecording implements Recording {
  /** The rows whose times show the rate. */
  private static final int LOOK_AHEAD = 2048;

  private static final int MAX_WARNINGS = 5;

  /** Fewer rows with a garbled number than these are damage, and no notation. */
  private static final int FEWEST_GARBLED = 10;

  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
  private static final Column TIME = Column.optional("time").in("s");
  private static final Column LATITUDE = Column.required("latitude").in("deg");
  private static final Column LONGITUDE = Column.required("longitude").in("deg");

  private final InputFile file;
  private final Reading reading;
  private final List<Column> channels;
  private final TableReader table;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Optional<Cadence> cadence;
  private Optional<Instant> time = Optional.empty();
  private Optional<Position> position = Optional.empty();
  private boolean afterGap;
  private int warnings;
  private long warnedLine;
  private long rows;
  private long garbledRows;
  private long garbledLine;

  TableRecording(InputFile file, Reading reading) throws BadInputException {
    this.file = file;
    this.reading = reading;
    channels = reading.analysis().channels().stream().map(Column::required).toList();
    List<Column> columns = new ArrayList<>(channels);
    if (reading.timed()) {
      columns.add(TIME);
    }
    if (reading.located()) {
      columns.addAll(List.of(LATITUDE, LONGITUDE));
    }
    table = TableReader.open(file, columns);
    cadence = table.has(TIME) ? learnCadence() : Optional.empty();
    Optional<String> fault =
        cadence
            .map(c -> c.rateNear(reading.analysis().rate()))
            .flatMap(reading.analysis()::rateFault);
    if (fault.isPresent()) {
      throw file.fault(
          "by its time column "
              + fault.get()
              + "; if the column is not in seconds, use --ignore-time");
    }
  }

  private Optional<Cadence> learnCadence() throws BadInputException {
    DoubleStream.Builder steps = DoubleStream.builder();
    Optional<Instant> before = Optional.empty();
    while (ahead.size() < LOOK_AHEAD) {
      Optional<Row> row = table.next();
      if (row.isEmpty()) {
        break;
      }
      ahead.add(row.get());
      Optional<Instant> now = stamp(row.get());
      if (before.isPresent() && now.isPresent()) {
        steps.add(Seconds.between(before.get(), now.get()));
      }
      before = now;
    }
    return Cadence.of(steps.build().toArray());
  }

  @Override
  public boolean next(double[] sample) throws BadInputException {
    Row row = ahead.isEmpty() ? table.next().orElse(null) : ahead.remove();
    if (row == null) {
      return false;
    }
    rows++;
    for (int c = 0; c < channels.size(); c++) {
      sample[c] = number(row, channels.get(c));
    }
    if (table.has(TIME)) {
      follow(row);
    }
    if (reading.located()) {
      double latitude = number(row, LATITUDE);
      double longitude = number(row, LONGITUDE);
      if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) {
        position = Optional.of(new Position(latitude, longitude));
      }
    }
    return true;
  }

  private void follow(Row row) throws BadInputException {
    Optional<Instant> now = stamp(row);
    afterGap = false;
    if (now.isPresent() && time.isPresent() && cadence.isPresent()) {
      double step = Seconds.between(time.get(), now.get());
      afterGap = step < cadence.get().shortest() || step > cadence.get().longest();
      if (afterGap) {
        warn(row, "line " + row.line() + ": the time jumps by " + step + " s");
      }
    }
    time =
        now.or(
            () -> time.map(last -> last.plus(Seconds.toDuration(1 / reading.analysis().rate()))));
  }

  private Optional<Instant> stamp(Row row) throws BadInputException {
    try {
      return row.time(TIME);
    } catch (MalformedException e) {
      warn(row, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private double number(Row row, Column column) throws BadInputException {
    try {
      return row.number(column).orElse(Double.NaN);
    } catch (MalformedException e) {
      if (row.line() != garbledLine && isGarbled(row, column)) {
        garbledLine = row.line();
        // With one in each window, nothing could be judged.
        if (++garbledRows >= Math.max(FEWEST_GARBLED, rows / reading.analysis().window())) {
          throw file.fault(
              e.field()
                  + ": "
                  + e.problem()
                  + ", and "
                  + (garbledRows - 1)
                  + " earlier rows are as bad; save plain numbers, such as -1.25");
        }
      }
      warn(row, e.getMessage() + "; it counts as missing");
      return Double.NaN;
    }
  }

  /**
   * Whether a cell that is no number is meant as one, unlike a logger's word such as "overload".
   */
  private static boolean isGarbled(Row row, Column column) throws BadInputException {
    try {
      return row.text(column).filter(DIGIT.asPredicate()).isPresent();
    } catch (MalformedException wholeRow) {
      return true;
    }
  }

  private void warn(Row row, String warning) {
    if (row.line() != warnedLine && warnings < MAX_WARNINGS) {
      warnedLine = row.line();
      file.warn(
          ++warnings < MAX_WARNINGS ? warning : warning + "; further such lines are not named");
    }
  }

  @Override
  public Optional<Instant> time() {
    return time;
  }

  @Override
  public boolean lateAfter(Instant earlier) {
    return time.isPresent()
        && cadence.isPresent()
        && Seconds.between(earlier, time.get()) > cadence.get().longest();
  }

  @Override
  public boolean afterGap() {
    return afterGap;
  }

  @Override
  public Optional<Position> position() {
    return position;
  }
}
