package org.wayguard.trafficcontrol.supervision;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.Home;
import org.wayguard.api.map.LocalMap;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/** Traffic control in simulated time. Places are metres east and north of one origin. */
final class ProvingGround implements Application.Context {
  static final Position ORIGIN = new Position(57.78, 12.77);
  static final Instant START = Instant.parse("2026-05-04T09:00:00Z");

  /** Zones are the same for every test, and take time. */
  private static final ZoneCache ZONES = new ZoneCache(1024);

  final SteppedRig rig;
  Supervisor supervisor;
  Optional<LocalMap> localMap = Optional.empty();

  private final Map<String, List<DrivingAllowed>> commands = new HashMap<>();
  private final Map<String, Object> track = new HashMap<>();
  private final Map<String, VehicleSettings> vehicles = new HashMap<>();
  private final Map<String, GeofenceSettings> geofences = new HashMap<>();
  private Setup setup = new Setup(0, Defaults.of(TrackSettings.class), Map.of(), Map.of());

  ProvingGround(Path folder) {
    rig = new SteppedRig(START, "tc", folder);
    rig.bus().setLatency(0);
    rig.bus().subscribe(TrackTopic.DRIVING_ALLOWED.filter(), this::hear);
    supervisor = start(Optional.empty());
    rig.advance(0);
  }

  private Supervisor start(Optional<Handover> predecessor) {
    return new Supervisor(this, rig, () -> setup, ZONES, predecessor);
  }

  void swap() {
    Optional<Handover> handover = supervisor.handOver();
    supervisor.stop();
    supervisor = start(handover);
  }

  void restart() {
    supervisor.stop();
    rig.advance(0.001);
    supervisor = start(Optional.empty());
    rig.advance(0);
  }

  private void hear(MessageBus.Delivery delivery) {
    try {
      commands(TrackTopic.DRIVING_ALLOWED.idIn(delivery.topic()))
          .add(DrivingAllowed.parse(delivery.payload()));
    } catch (BadInputException e) {
      throw new AssertionError(e);
    }
  }

  void set(String key, Object value) {
    track.put(key, value);
    apply();
  }

  void vehicle(String id, Map<String, ?> values) {
    vehicles.put(id, Defaults.of(VehicleSettings.class, values));
    apply();
  }

  void geofence(String name, Map<String, ?> values) {
    geofences.put(name, Defaults.of(GeofenceSettings.class, values));
    apply();
  }

  private void apply() {
    setup =
        new Setup(
            setup.revision() + 1,
            Defaults.of(TrackSettings.class, track),
            Map.copyOf(vehicles),
            Map.copyOf(geofences));
    rig.advance(0.02);
  }

  static Position at(double east, double north) {
    return ORIGIN.plus(new Displacement(east, north));
  }

  /** A rectangle as a GeoJSON ring. */
  static String ring(double west, double south, double east, double north) {
    return Stream.of(
            at(west, south), at(east, south), at(east, north), at(west, north), at(west, south))
        .map(corner -> List.of(corner.longitude(), corner.latitude()))
        .toList()
        .toString();
  }

  static String polygon(String... rings) {
    return "{\"type\":\"Polygon\",\"coordinates\":" + List.of(rings) + "}";
  }

  /** The members that place something at this moment. */
  Fields place(double east, double north, double heading) {
    return Fields.of("time", rig.clock().now())
        .and("latitude", at(east, north).latitude())
        .and("longitude", at(east, north).longitude())
        .and("heading", heading);
  }

  Fields moving(double east, double north, double speed, double heading) {
    return place(east, north, heading).and("speed", speed);
  }

  void send(TrackTopic topic, String id, Map<String, ?> members) {
    rig.bus().publish(topic.of(id), RowWriter.toJson(members));
  }

  void state(String id, double east, double north, double speed, double heading) {
    send(TrackTopic.STATE, id, moving(east, north, speed, heading));
  }

  void tracker(String id, double east, double north, double speed, double heading) {
    send(TrackTopic.TRACKER, id, moving(east, north, speed, heading));
  }

  /** A sensor at the origin whose x is east and whose y is north. */
  void sense(Fields... objects) {
    send(TrackTopic.OBJECTS, "mast", place(0, 0, 90).and("objects", List.of(objects)));
  }

  static Fields point(double east, double north) {
    return Fields.of("x", east).and("y", north);
  }

  static Fields still(double east, double north) {
    return point(east, north).and("vx", 0).and("vy", 0);
  }

  List<DrivingAllowed> commands(String id) {
    return commands.computeIfAbsent(id, any -> new ArrayList<>());
  }

  /** The command of the next heartbeat, 10 ms on at most. */
  DrivingAllowed next(String id) {
    rig.advance(0.01);
    return commands(id).get(commands(id).size() - 1);
  }

  List<String> reasons(String id) {
    return next(id).reasons();
  }

  Object status(String key) {
    return requireNonNull(supervisor.status(rig.clock().now()).get(key));
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return localMap.filter(type::isInstance).map(type::cast);
  }

  @Override
  public Optional<Home> home() {
    return Optional.of(
        new Home() {
          @Override
          public Path folder() {
            return rig.folder();
          }

          @Override
          public long id() {
            return 1;
          }

          @Override
          public List<Path> trust() {
            return List.of();
          }
        });
  }
}
