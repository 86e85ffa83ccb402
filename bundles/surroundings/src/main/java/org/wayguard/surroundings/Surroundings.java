package org.wayguard.surroundings;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.rig.Rig;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.tracking.Fleet;
import org.wayguard.surroundings.tracking.Fusion;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;

/** Keeps a {@link Watch} for each configured sensor, and follows the supervised vehicles. */
final class Surroundings implements Application.Instance {
  /** The last track's number, each vehicle's state as JSON, and each watch's own state. */
  private static final int LAYOUT = 1;

  /** Seconds until a change of the settings takes effect. */
  private static final double PERIOD = 0.25;

  private final Rig rig;
  private final Supplier<Map<String, SensorSettings>> configured;
  private final Fleet fleet = new Fleet();
  private final Fusion fusion;
  private final Map<String, Watch> watches = new ConcurrentSkipListMap<>();
  private final Map<Object, Object> inherited = new ConcurrentHashMap<>();
  private final AtomicLong badStates = new AtomicLong();
  private final Rig.Duty duty;
  private volatile MessageBus.@Nullable Subscription states;

  Surroundings(
      Rig rig, Supplier<Map<String, SensorSettings>> configured, Optional<Handover> predecessor) {
    this.rig = rig;
    this.configured = configured;
    List<?> saved =
        predecessor
            .filter(handover -> handover.version() == LAYOUT)
            .<List<?>>map(handover -> (List<?>) handover.state())
            .orElse(List.of(0L, Map.of(), Map.of()));
    fusion = new Fusion((Long) saved.get(0));
    ((Map<?, ?>) saved.get(1)).forEach((vehicle, state) -> take((String) vehicle, (Bytes) state));
    inherited.putAll((Map<?, ?>) saved.get(2));
    duty = rig.every("surroundings", PERIOD, this::follow);
  }

  /** Brings the watches into line with the settings. */
  private void follow() {
    Map<String, SensorSettings> wanted = configured.get();
    MessageBus.Subscription open = states;
    if (open == null && !wanted.isEmpty()) {
      states =
          rig.bus()
              .subscribe(
                  TrackTopic.STATE.filter(),
                  delivery -> take(TrackTopic.STATE.idIn(delivery.topic()), delivery.payload()));
    } else if (open != null && wanted.isEmpty()) {
      open.close();
      states = null;
    }
    watches.forEach(
        (id, watch) -> {
          if (!watch.follows(wanted.get(id))) {
            watch.close();
            fusion.forget(id);
            watches.remove(id);
          }
        });
    wanted.forEach(
        (id, settings) -> {
          if (!watches.containsKey(id)) {
            Watch watch = new Watch(id, settings, rig, fleet, fusion);
            watch.start(Optional.ofNullable((List<?>) inherited.get(id)));
            watches.put(id, watch);
            inherited.remove(id);
          }
        });
    fleet.expire(rig.clock().now());
  }

  private void take(String vehicle, Bytes payload) {
    try {
      fleet.add(vehicle, VehicleState.parse(payload), rig.clock().now());
    } catch (BadInputException e) {
      // Traffic control tells the cause. Here the vehicle's echo is reported, which stops it.
      badStates.incrementAndGet();
    }
  }

  @Override
  public Map<String, Object> status(Instant now) {
    Map<String, Object> sensors = new LinkedHashMap<>();
    watches.forEach((id, watch) -> sensors.put(id, watch.status()));
    return sensors.isEmpty()
        ? Map.of()
        : Fields.of("sensors", sensors).and("malformedStates", badStates.get());
  }

  @Override
  public Optional<Handover> handOver() {
    Map<String, Bytes> vehicles = new HashMap<>();
    fleet
        .latest()
        .forEach(
            (id, state) ->
                vehicles.put(id, Bytes.of(state.toJson().getBytes(StandardCharsets.UTF_8))));
    Map<Object, Object> sensors = new HashMap<>(inherited);
    watches.forEach((id, watch) -> sensors.put(id, watch.save()));
    return Optional.of(
        new Handover(
            LAYOUT, List.of(fusion.lastNumber(), Map.copyOf(vehicles), Map.copyOf(sensors))));
  }

  @Override
  public void stop() {
    duty.close();
    watches.values().forEach(Watch::close);
    Optional.ofNullable(states).ifPresent(MessageBus.Subscription::close);
  }
}
