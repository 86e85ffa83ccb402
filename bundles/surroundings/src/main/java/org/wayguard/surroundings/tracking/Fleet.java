package org.wayguard.surroundings.tracking;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.time.Seconds;
import org.wayguard.surroundings.sensor.Footprint;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.VehicleState;

/** Where the supervised vehicles were in the last moments. Any thread may use it. */
public final class Fleet {
  /** Seconds for which a state is carried on; traffic control calls an older one stale. */
  private static final double MAX_AGE = 0.5;

  /** Seconds of states that are kept, for frames that come late. */
  private static final double MEMORY = 2;

  /** With more, the oldest go. */
  private static final int MAX_STATES = 256;

  /** Further vehicles are not known, so that their echoes are reported. */
  private static final int MAX_VEHICLES = 2048;

  /** Metres, for a vehicle that does not tell: traffic control's defaults. */
  private static final double LENGTH = 4.8;

  private static final double WIDTH = 1.9;

  /** Seconds between a frame's time and the look at any one point: half of a 10 Hz sweep. */
  private static final double SWEEP = 0.05;

  /** Metres of a position's error that are allowed for; more would hide a person. */
  private static final double MAX_POSITION_ERROR = 0.2;

  /** Degrees a second; a quicker turn is a jump of the heading. */
  private static final double MAX_YAW_RATE = 90;

  /** Either side of a state, over which its heading is smoothed. */
  private static final Duration SMOOTHING = Duration.ofMillis(650);

  /** Degrees; a heading that is farther from a steady turn shows steering, not noise. */
  private static final double HEADING_NOISE = 0.3;

  private final Map<String, NavigableMap<Instant, VehicleState>> states = new TreeMap<>();

  /** Takes a state, unless it is too far from {@code now} to be of use. */
  public synchronized void add(String vehicle, VehicleState state, Instant now) {
    if (!isRecent(state.time(), now)
        || (states.size() >= MAX_VEHICLES && !states.containsKey(vehicle))) {
      return;
    }
    NavigableMap<Instant, VehicleState> history =
        states.computeIfAbsent(vehicle, id -> new TreeMap<>());
    history.put(state.time(), state);
    if (history.size() > MAX_STATES) {
      history.pollFirstEntry();
    }
  }

  private static boolean isRecent(Instant time, Instant now) {
    return Math.abs(Seconds.between(time, now)) <= MEMORY;
  }

  /** Forgets old states, and vehicles that have no others. */
  public synchronized void expire(Instant now) {
    states.values().forEach(history -> history.keySet().removeIf(time -> !isRecent(time, now)));
    states.values().removeIf(Map::isEmpty);
  }

  /** Each vehicle's last state. */
  public synchronized Map<String, VehicleState> latest() {
    Map<String, VehicleState> latest = new TreeMap<>();
    states.forEach((vehicle, history) -> latest.put(vehicle, history.lastEntry().getValue()));
    return latest;
  }

  /** The pose of a vehicle's front, if it has told of about that time. */
  public synchronized Optional<Pose> front(String vehicle, Instant time) {
    return Optional.ofNullable(states.get(vehicle)).flatMap(history -> front(history, time));
  }

  /** Carries the nearest state along an arc. */
  private static Optional<Pose> front(NavigableMap<Instant, VehicleState> history, Instant time) {
    VehicleState state = nearest(history, time);
    double seconds = Seconds.between(state.time(), time);
    if (Math.abs(seconds) > MAX_AGE) {
      return Optional.empty();
    }
    Course course = course(history, state, seconds > 0);
    double heading = course.heading(seconds);
    return Optional.of(
        new Pose(
            state
                .position()
                .plus(Displacement.along(course.heading(seconds / 2), state.speed() * seconds)),
            heading,
            Displacement.along(heading, state.speed())));
  }

  /**
   * Two headings alone would double their noise when carried on, and 0.2° is 17 cm at 50 m. So they
   * count alone only where the turn is not steady.
   */
  private static Course course(
      NavigableMap<Instant, VehicleState> history, VehicleState state, boolean later) {
    Collection<VehicleState> around =
        history.subMap(state.time().minus(SMOOTHING), state.time().plus(SMOOTHING)).values();
    Course steady = Course.through(state, around);
    if (around.size() > 2
        && around.stream().allMatch(other -> Math.abs(steady.miss(other)) <= HEADING_NOISE)) {
      return steady;
    }
    Map.Entry<Instant, VehicleState> other =
        later && history.higherKey(state.time()) != null
            ? history.higherEntry(state.time())
            : history.lowerEntry(state.time());
    Course turn =
        Course.through(state, other == null ? List.of(state) : List.of(state, other.getValue()));
    return Math.abs(turn.rate()) <= MAX_YAW_RATE ? turn : new Course(state, 0, 0);
  }

  private static VehicleState nearest(NavigableMap<Instant, VehicleState> history, Instant time) {
    return Stream.of(history.floorEntry(time), history.ceilingEntry(time))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(entry -> Math.abs(Seconds.between(entry.getKey(), time))))
        .orElseThrow()
        .getValue();
  }

  /**
   * The vehicles as a sensor has them before it.
   *
   * @param margin metres added all round each body
   */
  public synchronized List<Footprint> footprints(Pose sensor, Instant time, double margin) {
    List<Footprint> footprints = new ArrayList<>();
    for (NavigableMap<Instant, VehicleState> history : states.values()) {
      front(history, time)
          .ifPresent(
              front -> footprints.add(footprint(nearest(history, time), front, sensor, margin)));
    }
    return footprints;
  }

  private static Footprint footprint(VehicleState state, Pose front, Pose sensor, double margin) {
    double half = state.length().orElse(LENGTH) / 2;
    double slack = margin + Math.min(MAX_POSITION_ERROR, state.positionError().orElse(0));
    Displacement relative = Steps.minus(front.velocity(), sensor.velocity());
    return new Footprint(
        sensor.toSensor(sensor.position().to(front.locate(new SensorPoint(-half, 0)))),
        sensor.toSensor(Displacement.along(front.heading(), 1)),
        half + slack + Math.min(Math.abs(state.speed()), relative.length()) * SWEEP,
        state.width().orElse(WIDTH) / 2 + slack,
        sensor.toSensor(relative));
  }
}
