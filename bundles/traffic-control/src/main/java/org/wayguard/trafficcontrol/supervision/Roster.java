package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Health;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.DurableFile;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.MemoryBudget;
import org.wayguard.tables.RowWriter;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;

/**
 * The vehicles on the ground and their major faults, kept in a file. A vehicle that has broken down
 * reports no more, and without this a restart would call its place clear. Any thread may call it.
 */
final class Roster {
  static final String FILE = "traffic-roster.json";

  /** Seconds between looks for a change to store. */
  static final double PERIOD = 1;

  private static final System.Logger LOG = System.getLogger(Roster.class.getName());
  private static final int VERSION = 1;

  /** Seconds for which a vehicle that still reports may drive on unstored: a period and a write. */
  private static final double UNSTORED = PERIOD + 0.5;

  /** Seconds; above the largest {@code track.maxAge} and {@link #UNSTORED} together. */
  private static final double MAX_AGE = 4;

  /** Room for the largest {@code track.maxSources}. */
  private static final int MAX_BYTES = 256 << 20;

  private static final int BYTES_HELD_FOR_ONE = 8;

  /**
   * A vehicle's last state, or its major fault.
   *
   * @param driving whether it is a state that further ones may follow
   */
  record Entry(Report report, boolean driving) {}

  private final Path file;
  private final Clock clock;
  private final Dispatcher dispatcher;
  private final OperatorStops stops;
  private boolean recalled;
  private List<Entry> stored = List.of();
  private volatile Optional<String> fault = Optional.empty();

  Roster(Rig rig, Dispatcher dispatcher, OperatorStops stops) {
    file = rig.folder().resolve(FILE);
    clock = rig.clock();
    this.dispatcher = dispatcher;
    this.stops = stops;
  }

  /** Adds to the traffic what the file knows better, once. A damaged one stops all vehicles. */
  synchronized void recall(TrackSettings track) {
    if (recalled) {
      return;
    }
    recalled = true;
    try {
      List<Report> reports = Files.notExists(file) ? List.of() : read(track);
      stored = reports.stream().map(report -> new Entry(report, false)).toList();
      dispatcher.recall(reports, track);
    } catch (BadInputException e) {
      LOG.log(
          Level.ERROR,
          e.getMessage()
              + "; all vehicles are stopped. See that the ground is clear, then 'wayguard track resume'");
      setAside();
    }
  }

  private void setAside() {
    try {
      stops.stop(Optional.empty(), () -> {});
      Files.move(
          file, file.resolveSibling(FILE + ".unreadable"), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      LOG.log(Level.WARNING, file + " cannot be moved aside: " + e.getMessage());
    }
  }

  private List<Report> read(TrackSettings track) throws BadInputException {
    try (InputFile input = InputFile.open(file, warning -> {})) {
      Bytes text = MemoryBudget.read(input, MAX_BYTES, BYTES_HELD_FOR_ONE);
      try {
        JsonObject json = JsonObject.parse(text);
        JsonObject.required("version", json.whole("version", VERSION, VERSION));
        if (!json.has("reports")) {
          throw new BadInputException("reports is missing");
        }
        List<Report> reports = new ArrayList<>();
        for (JsonObject row : json.objects("reports")) {
          reports.add(report(row, track));
        }
        return reports;
      } catch (BadInputException e) {
        throw input.fault(String.valueOf(e.getMessage()));
      }
    }
  }

  /** As if it had come that late, and nothing since. It is silent whatever the clock says. */
  private Report report(JsonObject row, TrackSettings track) throws BadInputException {
    String topic = JsonObject.required("topic", row.text("topic"));
    Instant arrived = JsonObject.required("arrived", row.time("arrived"));
    String payload = JsonObject.required("payload", row.text("payload"));
    double silence =
        Math.max(track.silence(), Math.min(1e9, Seconds.between(arrived, clock.now())));
    Report report =
        Report.of(
            new Arrival(
                new MessageBus.Delivery(
                    topic, Bytes.of(payload.getBytes(StandardCharsets.UTF_8)), false),
                arrived,
                clock.monotonicNanos() - (long) Math.ceil(silence * 1e9) - 1,
                true),
            track);
    if (report.source() == Report.Source.VEHICLE && report.transit() > MAX_AGE) {
      throw new BadInputException("a state arrived over " + MAX_AGE + " s after its time");
    }
    return report;
  }

  /** As {@link #store}, for a duty: a failure goes to the log and to {@link #fault}. */
  synchronized void update(TrackSettings track) {
    try {
      store(track);
      fault = Optional.empty();
    } catch (IOException e) {
      String why = file + " cannot be written: " + e.getMessage();
      if (fault.isEmpty()) {
        LOG.log(Level.WARNING, why);
      }
      fault = Optional.of(why);
    }
  }

  /** Writes the file if there is a change. */
  synchronized void store(TrackSettings track) throws IOException {
    recall(track);
    List<Entry> entries = dispatcher.roster(track.silence());
    if (!entries.equals(stored)) {
      Fields all =
          Fields.of("version", VERSION).and("reports", entries.stream().map(Roster::row).toList());
      DurableFile.replace(file, RowWriter.toJson(all) + "\n");
      stored = entries;
    }
  }

  /**
   * A later arrival makes a state older, and so the zone in which its vehicle is stranded larger.
   */
  private static Fields row(Entry entry) {
    Report report = entry.report();
    double age = Math.max(0, report.transit()) + (entry.driving() ? UNSTORED : 0);
    Fields row =
        report.content() instanceof VehicleState state
            ? Fields.of("topic", TrackTopic.STATE.of(report.id())).and("payload", state.toJson())
            : Fields.of("topic", TrackTopic.HEALTH.of(report.id()))
                .and(
                    "payload",
                    RowWriter.toJson(
                        Fields.of("time", report.time()).and("status", Health.Status.MAJOR)));
    return row.and("arrived", report.time().plus(Seconds.toDuration(age)));
  }

  /** Why the file is out of date. It never waits. */
  Optional<String> fault() {
    return fault;
  }
}
