package org.wayguard.trafficcontrol.supervision;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.DurableFile;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.RowWriter;

/** The operator's stops, kept in a file. Any thread may call it. */
final class OperatorStops {
  static final String FILE = "traffic-stops.json";

  private static final System.Logger LOG = System.getLogger(OperatorStops.class.getName());
  private static final int VERSION = 1;

  /** With one more, all are stopped. */
  private static final int MAX_VEHICLES = 4096;

  private static final int MAX_BYTES = 4 << 20;

  /** Whether all are stopped, and those that are stopped by name. */
  record State(boolean all, Set<String> vehicles) {
    boolean holds(String vehicle) {
      return all || vehicles.contains(vehicle);
    }

    Fields fields() {
      return Fields.of("all", all).and("vehicles", List.copyOf(new TreeSet<>(vehicles)));
    }
  }

  private final Path file;

  /** Nobody drives before the file has been read. */
  private volatile State state = new State(true, Set.of());

  private boolean loaded;

  OperatorStops(Path folder) {
    file = folder.resolve(FILE);
  }

  /** It never waits. */
  State state() {
    return state;
  }

  /** Reads the file, once. */
  synchronized void load() {
    if (loaded) {
      return;
    }
    loaded = true;
    if (Files.notExists(file)) {
      state = new State(false, Set.of());
      return;
    }
    try (InputFile input = InputFile.open(file, warning -> {})) {
      JsonObject json = JsonObject.parse(input.read(MAX_BYTES));
      JsonObject.required("version", json.whole("version", VERSION, VERSION));
      state =
          new State(
              JsonObject.required("all", json.flag("all")), Set.copyOf(json.texts("vehicles")));
    } catch (BadInputException e) {
      LOG.log(
          Level.ERROR,
          file
              + ": "
              + e.getMessage()
              + "; all vehicles are stopped until 'wayguard track resume'");
    }
  }

  /** It holds before it is stored, and also if it cannot be. */
  synchronized void stop(Optional<String> vehicle, Runnable holds) throws IOException {
    load();
    Set<String> named = new HashSet<>(state.vehicles());
    boolean all = state.all() || vehicle.isEmpty() || named.size() >= MAX_VEHICLES;
    vehicle.filter(id -> named.size() < MAX_VEHICLES).ifPresent(named::add);
    state = new State(all, Set.copyOf(named));
    holds.run();
    store(state);
  }

  /** It holds only once it is stored. One vehicle's does not lift the stop of all. */
  synchronized void resume(Optional<String> vehicle) throws IOException {
    load();
    Set<String> named = new HashSet<>(state.vehicles());
    vehicle.ifPresentOrElse(named::remove, named::clear);
    State next = new State(state.all() && vehicle.isPresent(), Set.copyOf(named));
    store(next);
    state = next;
  }

  private void store(State next) throws IOException {
    DurableFile.replace(
        file, RowWriter.toJson(Fields.of("version", VERSION).and(next.fields())) + "\n");
  }
}
