package org.wayguard.trafficfiles;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.Column;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Row;
import org.wayguard.tables.TableReader;

/** A VeReMi log as a table, in the columns of VeReMiAP. It carries no ground truth on movement. */
final class VeremiTable implements VeremiLog {
  private static final Column TYPE = Column.required("type");
  private static final Column RECEIVED = Column.required("rcvTime");
  private static final Column SENT = Column.optional("sendTime");
  private static final Column SENDER = Column.optional("sender");
  private static final Column EVENT = Column.optional("EventID");
  private static final List<Column> POSITION =
      List.of(Column.required("x_pos"), Column.required("y_pos"));
  private static final List<Column> VELOCITY =
      List.of(Column.optional("x_spd"), Column.optional("y_spd"));
  private static final List<Column> DIRECTION =
      List.of(Column.optional("x_currentDirection"), Column.optional("y_currentDirection"));

  private final TableReader table;
  private Instant time = Instant.EPOCH;
  private long trueSender;

  VeremiTable(InputFile file) throws BadInputException {
    table =
        TableReader.open(
            file,
            Stream.of(List.of(TYPE, RECEIVED, SENT, SENDER, EVENT), POSITION, VELOCITY, DIRECTION)
                .flatMap(List::stream)
                .toList());
  }

  @Override
  public Optional<Arrival> next() throws BadInputException {
    Optional<Row> row = table.next();
    try {
      Optional<Arrival> arrival = row.isEmpty() ? Optional.empty() : Optional.of(read(row.get()));
      time = arrival.map(Arrival::time).orElse(time);
      return arrival;
    } catch (MalformedException e) {
      return Optional.of(
          new Unreadable(time, new Malformation(VeremiLine.LAYER, e.field(), e.problem())));
    }
  }

  @Override
  public long trueSender() {
    return trueSender;
  }

  @Override
  public Set<Long> attackers() {
    return Set.of();
  }

  private Arrival read(Row row) throws MalformedException, BadInputException {
    long type = row.whole(TYPE).orElse(0);
    if (type != VeremiLine.OWN_POSITION && type != VeremiLine.MESSAGE) {
      throw row.malformed(TYPE, "is not 2 or 3");
    }
    // A message about an event gives its sender's position, and leaves the speed at zero.
    boolean event = row.number(EVENT).orElse(0) != 0;
    VeremiLine line =
        new VeremiLine(
            row.number(RECEIVED).orElseThrow(() -> row.malformed(RECEIVED, "gives no value")),
            row.number(SENT),
            row.whole(SENDER),
            vector(row, POSITION)
                .orElseThrow(() -> row.malformed(POSITION.get(0), "gives no position")),
            event ? Optional.empty() : vector(row, VELOCITY),
            vector(row, DIRECTION),
            Optional.empty(),
            Optional.empty());
    trueSender = line.station().orElse(0);
    return type == VeremiLine.OWN_POSITION ? line.asEgo() : line.asRow();
  }

  private static Optional<Displacement> vector(Row row, List<Column> axes)
      throws MalformedException, BadInputException {
    OptionalDouble x = row.number(axes.get(0));
    OptionalDouble y = row.number(axes.get(1));
    return x.isPresent() && y.isPresent()
        ? Optional.of(new Displacement(x.getAsDouble(), y.getAsDouble()))
        : Optional.empty();
  }
}
