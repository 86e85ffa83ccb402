package org.wayguard.trafficcontrol.supervision;

import java.time.Instant;
import java.util.List;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.ground.Health;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.message.Cam;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.JsonObject;
import org.wayguard.trackmessages.HealthMessage;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;

/**
 * A message that has been read.
 *
 * @param time when it was true, by its sender's clock
 * @param content a {@link VehicleState}, a {@link Health}, a {@link SensorReport} or a {@link
 *     MapEntry}
 * @param obstacles none for a state, whose outline depends on the settings
 */
record Report(
    Source source,
    String id,
    Instant time,
    Arrival arrival,
    Object content,
    List<Obstacle> obstacles) {

  enum Source {
    VEHICLE,
    HEALTH,
    TRACKER,
    SENSOR,
    CAM
  }

  private static final int MAX_ID = 128;

  static Report of(Arrival arrival, TrackSettings track) throws BadInputException {
    return arrival.content() instanceof MessageBus.Delivery delivery
        ? message(arrival, delivery, track)
        : cam(arrival, (MapEntry<?>) arrival.content(), track);
  }

  /** Seconds that it took to arrive; negative if it is dated ahead. */
  double transit() {
    return Seconds.between(time, arrival.time());
  }

  /** The monotonic time at which it was true, which is no later than its arrival. */
  long born() {
    return arrival.nanos() - Math.round(Math.max(0, transit()) * 1e9);
  }

  /** Seconds since it arrived. */
  double silence(long now) {
    return Math.max(0, now - arrival.nanos()) / 1e9;
  }

  /** Seconds since it was true, counted no further than {@code timeout} after its arrival. */
  double age(long now, double timeout) {
    return Math.max(0, transit()) + Math.min(silence(now), timeout);
  }

  private static Report message(Arrival arrival, MessageBus.Delivery delivery, TrackSettings track)
      throws BadInputException {
    String topic = delivery.topic();
    Bytes payload = delivery.payload();
    if (TrackTopic.STATE.matches(topic)) {
      VehicleState state = VehicleState.parse(payload);
      return new Report(
          Source.VEHICLE, idIn(TrackTopic.STATE, topic), state.time(), arrival, state, List.of());
    } else if (TrackTopic.HEALTH.matches(topic)) {
      Health health = HealthMessage.parse(payload);
      return new Report(
          Source.HEALTH, idIn(TrackTopic.HEALTH, topic), health.time(), arrival, health, List.of());
    } else if (TrackTopic.OBJECTS.matches(topic)) {
      SensorReport seen = SensorReport.parse(payload);
      String id = idIn(TrackTopic.OBJECTS, topic);
      return new Report(
          Source.SENSOR, id, seen.time(), arrival, seen, Obstacle.ofSensor(id, seen, track));
    } else if (TrackTopic.TRACKER.matches(topic)) {
      VehicleState state = VehicleState.parse(payload);
      String id = idIn(TrackTopic.TRACKER, topic);
      return new Report(
          Source.TRACKER,
          id,
          state.time(),
          arrival,
          state,
          List.of(Obstacle.ofTracker(id, state, track)));
    }
    throw new BadInputException("its topic is not that of a report");
  }

  private static String idIn(TrackTopic kind, String topic) throws BadInputException {
    String id = kind.idIn(topic);
    if (id.isEmpty() || id.length() > MAX_ID) {
      throw new BadInputException("an ID has 1 to " + MAX_ID + " characters");
    }
    return id;
  }

  private static Report cam(Arrival arrival, MapEntry<?> entry, TrackSettings track)
      throws BadInputException {
    Cam cam = (Cam) entry.message();
    Position position = JsonObject.required("its position", cam.motion().position());
    return new Report(
        Source.CAM,
        entry.sender().toString(),
        cam.time().orElse(entry.received()),
        arrival,
        entry,
        List.of(Obstacle.ofCam(cam, position, track)));
  }
}
