package org.wayguard.brakeactuator;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.Signal;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.SettingFile;

/** The request and the status, as a DBC file lays them out. */
final class CanLayout {
  private static final String SHIPPED = "brake.dbc";

  /**
   * What the vehicle says.
   *
   * @param powered true too where the layout has no such signal
   */
  record Feedback(double counter, boolean ready, boolean powered) {}

  private final ProtectedMessage request;
  private final ProtectedMessage status;
  private final Set<String> requestSignals;
  private final Signal ready;
  private final Optional<Signal> power;
  private final double deceleration;

  private CanLayout(Dbc dbc, double deceleration) throws BadInputException {
    this.deceleration = deceleration;
    request = new ProtectedMessage(dbc.message("BRAKE_REQUEST"));
    status = new ProtectedMessage(dbc.message("BRAKE_STATUS"));
    requestSignals =
        dbc.message("BRAKE_REQUEST").signals().stream()
            .map(Signal::name)
            .collect(Collectors.toUnmodifiableSet());
    ready = dbc.message("BRAKE_STATUS").signal("READY");
    power = status.signal("POWER");
    // Whatever cannot be encoded must come out now, and not in a stop.
    for (DrivingMode mode : DrivingMode.values()) {
      for (Latch.Light light : Latch.Light.values()) {
        encode(Instant.EPOCH, Long.MAX_VALUE, new Demand(Latch.State.BRAKED, 100, mode, light));
        encode(Instant.EPOCH, 0, new Demand(Latch.State.RELEASED, 0, mode, light));
      }
    }
  }

  static SettingFile file(String name, Optional<Path> home) {
    return new SettingFile("brake.dbc", name, home);
  }

  /** Reads a file, or else the shipped layout. {@code deceleration} is that of level 100. */
  static CanLayout read(SettingFile own, double deceleration) throws BadInputException {
    if (!own.name().isEmpty()) {
      return own.read(warning -> {}, file -> new CanLayout(Dbc.read(file), deceleration));
    }
    try (InputFile file =
        InputFile.of(
            SHIPPED, requireNonNull(CanLayout.class.getResourceAsStream(SHIPPED)), warning -> {})) {
      return new CanLayout(Dbc.read(file), deceleration);
    }
  }

  CanFrame request(Instant time, long number, Demand demand) {
    try {
      return encode(time, number, demand);
    } catch (BadInputException e) {
      throw new IllegalStateException("the extremes were encoded when the layout was read", e);
    }
  }

  private CanFrame encode(Instant time, long number, Demand demand) throws BadInputException {
    Map<String, Number> values = new HashMap<>();
    values.put("STOP", demand.stop() ? 1 : 0);
    values.put(
        "MODE",
        switch (demand.mode()) {
          case SELF_DRIVEN -> 0;
          case REMOTE -> 1;
          case MANUAL -> 2;
        });
    values.put(
        "LIGHT",
        switch (demand.light()) {
          case RED -> 1;
          case YELLOW -> 2;
          case BLUE -> 3;
          case GREEN -> 4;
          case WHITE -> 5;
        });
    values.keySet().retainAll(requestSignals);
    values.put("DECELERATION", deceleration * demand.level() / 100);
    return request.encode(time, number, values);
  }

  boolean isRequest(CanFrame frame) {
    return request.hasId(frame);
  }

  boolean isStatus(CanFrame frame) {
    return status.hasId(frame);
  }

  boolean tellsPower() {
    return power.isPresent();
  }

  /** Absent if the frame is damaged. */
  Optional<Feedback> feedback(Bytes data) {
    OptionalDouble counter = status.counterIn(data);
    return counter.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Feedback(
                counter.getAsDouble(),
                isSet(ready, data),
                power.isEmpty() || isSet(power.get(), data)));
  }

  private static boolean isSet(Signal signal, Bytes data) {
    return signal.read(data).orElse(0) == 1;
  }
}
