package org.wayguard.canbus;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.mapping.Condition;
import org.wayguard.dbc.mapping.Plan;
import org.wayguard.dbc.mapping.Quantity;

/** Turns frames into the vehicle's signals as the settings say. Any thread may call it. */
final class Mapping {
  private final Network network;
  private final Gauge speed;
  private final Gauge acceleration;
  private final Gauge yawRate;
  private final Radar radar;

  /** The gear is often sent only now and then, so it holds until it is sent again. */
  private final AtomicBoolean reversing = new AtomicBoolean();

  /** Reads the DBC files, and checks every name and unit against them. */
  Mapping(Plan plan, Folders folders, Consumer<String> warnings) throws BadInputException {
    network =
        new Network(
            plan,
            plan.each(
                "dbc", item -> Network.Description.read(OnBus.parse(item), folders, warnings)));
    speed = gauge(plan, "speed", Quantity.SPEED, network);
    acceleration = gauge(plan, "acceleration", Quantity.ACCELERATION, network);
    yawRate = gauge(plan, "yawRate", Quantity.TURN_RATE, network);
    radar = new Radar(plan, network);
    Optional<DbcMessage> gear =
        plan.one("reverse", text -> network.message(Condition.messageOf(text)));
    if (gear.isPresent()) {
      Condition reverse =
          plan.one("reverse", text -> Condition.parse(text, gear.get())).orElseThrow();
      network.listen(
          gear.get(),
          (data, nanos) -> {
            if (reverse.signal().read(data).isPresent()) {
              reversing.set(reverse.holds(data));
            }
          });
    }
  }

  void hear(String bus, CanFrame frame, long nanos) {
    network.deliver(bus, frame, nanos);
  }

  /** What has come at or after a monotonic time. */
  VehicleSignals since(long nanos) {
    OptionalDouble signed = speed.since(nanos);
    if (signed.isPresent() && signed.getAsDouble() > 0 && reversing.get()) {
      signed = OptionalDouble.of(-signed.getAsDouble());
    }
    return new VehicleSignals(
        signed, acceleration.since(nanos), yawRate.since(nanos), radar.since(nanos));
  }

  private static Gauge gauge(Plan plan, String key, Quantity quantity, Network network)
      throws BadInputException {
    return new Gauge(plan.each(key, text -> new Gauge.Input(text, quantity, network)));
  }
}
