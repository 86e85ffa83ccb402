package org.wayguard.canbus;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.mapping.Plan;
import org.wayguard.tables.InputFile;

/** The DBC files of a vehicle, and who listens to which of their messages on which bus. */
final class Network {
  /** Takes the data of a frame, and the monotonic time at which it came. */
  interface Listener {
    void hear(Bytes data, long nanos);
  }

  /** A DBC file, and the one bus to which it is limited. */
  record Description(Dbc dbc, Optional<String> bus) {
    static Description read(OnBus item, Folders folders, Consumer<String> warnings)
        throws BadInputException {
      try (InputFile file = InputFile.open(folders.resolve(item.text()), warnings)) {
        return new Description(Dbc.read(file), item.bus());
      }
    }
  }

  private record Route(Optional<String> bus, Listener listener) {}

  private final Plan plan;
  private final List<Dbc> files = new ArrayList<>();
  private final Map<DbcMessage, Optional<String>> buses = new HashMap<>();
  private final Map<Integer, List<Route>> routes = new HashMap<>();

  Network(Plan plan, List<Description> descriptions) {
    this.plan = plan;
    for (Description description : descriptions) {
      files.add(description.dbc());
      description.dbc().messages().forEach(message -> buses.put(message, description.bus()));
    }
  }

  DbcMessage message(String name) throws BadInputException {
    return plan.message(files, name);
  }

  List<Dbc> files() {
    return List.copyOf(files);
  }

  /** Must not be called once frames are delivered. */
  void listen(DbcMessage message, Listener listener) {
    routes
        .computeIfAbsent(CanId.of(message.id(), message.extended()), id -> new ArrayList<>())
        .add(new Route(requireNonNull(buses.get(message)), listener));
  }

  void deliver(String bus, CanFrame frame, long nanos) {
    for (Route route : routes.getOrDefault(CanId.of(frame), List.of())) {
      if (route.bus().map(bus::equals).orElse(true)) {
        route.listener().hear(frame.data(), nanos);
      }
    }
  }
}
