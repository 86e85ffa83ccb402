package org.wayguard.surroundings.radar;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Home;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.mapping.Plan;
import org.wayguard.dbc.mapping.TrackMessage;
import org.wayguard.surroundings.sensor.CanDetector;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.surroundings.sensor.Sight;
import org.wayguard.tables.InputFile;
import org.wayguard.trackmessages.SensorPoint;

/** Collects the tracks that a radar lists on CAN in each of its cycles. */
public final class CanTracks implements CanDetector {
  /** Automotive radars follow at most 256 objects. At this many, a cycle is taken to be over. */
  private static final int MAX_TRACKS = 1024;

  /** Metres. A track is a point on the near side of something of unknown size. */
  private static final double RADIUS = 0.5;

  /** Metres and radians, one standard deviation, as data sheets of 77 GHz radars give them. */
  private static final double RANGE_ERROR = 0.4;

  private static final double ANGLE_ERROR = 0.01;

  /**
   * Some radars give the speed along their axis, others along the line of sight. Within this angle,
   * 15°, the two nearly agree; outside it the tracker does without.
   */
  private static final double NEAR_AXIS = 0.26;

  /** The share of a cycle for which the radar must be silent to have paused. */
  private static final double PAUSE = 0.6;

  private final List<TrackMessage> messages;
  private final Optional<DbcMessage> marker;

  /** Whether each track has a message of its own, so that a cycle has them all, in any order. */
  private final boolean slotted;

  private final Map<TrackMessage, Instant> heard = new HashMap<>();
  private Instant latest = Instant.EPOCH;
  private final Map<Integer, Optional<RadarTrack>> cycle = new LinkedHashMap<>();

  /** Reads the DBC files, and checks every name and unit against them. */
  public CanTracks(SensorSettings settings, Optional<Path> home, Consumer<String> warnings)
      throws BadInputException {
    Plan plan =
        new Plan(
            "",
            Map.ofEntries(
                Plan.entry("dbc", settings.dbc()),
                Plan.entry("radarMessages", settings.radarMessages()),
                Plan.entry("radarRange", settings.radarRange()),
                Plan.entry("radarLeft", settings.radarLeft()),
                Plan.entry("radarRangeRate", settings.radarRangeRate()),
                Plan.entry("radarId", settings.radarId()),
                Plan.entry("radarValid", settings.radarValid()),
                Plan.entry("radarCycle", settings.radarCycle())));
    List<Dbc> files =
        plan.each(
            "dbc",
            path -> {
              try (InputFile file = InputFile.open(Home.locate(Path.of(path), home), warnings)) {
                return Dbc.read(file);
              }
            });
    messages = TrackMessage.all(plan, files);
    if (messages.isEmpty() || settings.radarLeft().isBlank()) {
      throw new BadInputException(
          "a radar on CAN needs dbc, radarMessages, radarRange and radarLeft");
    }
    marker = plan.one("radarCycle", name -> plan.message(files, name));
    slotted = marker.isEmpty() && settings.radarId().isBlank();
  }

  /** A cycle ends at the marker, with its last slot, or when a track comes again. */
  @Override
  public Optional<Sight> take(CanFrame frame) {
    if (marker.isPresent() && carries(frame, marker.get())) {
      return Optional.of(finish());
    }
    for (TrackMessage message : messages) {
      if (carries(frame, message.message())) {
        return message
            .read(frame.data())
            .flatMap(word -> hear(word, endsPause(message, frame.time())));
      }
    }
    return Optional.empty();
  }

  /** Falls in step with a radar that sends in bursts, after a start amid one or a lost frame. */
  private boolean endsPause(TrackMessage message, Instant time) {
    Instant before = heard.put(message, time);
    double pause = Seconds.between(latest, time);
    latest = time;
    return slotted && before != null && pause > PAUSE * Seconds.between(before, time);
  }

  private Optional<Sight> hear(TrackMessage.Word word, boolean afterPause) {
    boolean over =
        cycle.containsKey(word.id())
            || cycle.size() == MAX_TRACKS
            || (afterPause && !cycle.isEmpty());
    Optional<Sight> before = over ? Optional.of(finish()) : Optional.empty();
    cycle.put(word.id(), word.track());
    return slotted && cycle.size() == messages.size() ? Optional.of(finish()) : before;
  }

  private Sight finish() {
    List<Detection> detections =
        cycle.values().stream().flatMap(Optional::stream).map(CanTracks::detection).toList();
    cycle.clear();
    return new Sight(detections, Optional.empty(), Fields.of("tracks", detections.size()));
  }

  private static Detection detection(RadarTrack track) {
    double left = track.left().orElse(0);
    // A side that is marked as unknown could be anywhere in the beam.
    double angleError = track.left().isPresent() ? ANGLE_ERROR : NEAR_AXIS;
    return new Detection(
        new SensorPoint(track.range(), left),
        List.of(),
        RADIUS,
        RANGE_ERROR,
        Math.hypot(RANGE_ERROR, angleError * Math.hypot(track.range(), left)),
        Math.abs(Math.atan2(left, track.range())) <= NEAR_AXIS
            ? track.rangeRate()
            : OptionalDouble.empty(),
        Optional.empty());
  }

  private static boolean carries(CanFrame frame, DbcMessage message) {
    return frame.id() == message.id() && frame.extended() == message.extended();
  }
}
