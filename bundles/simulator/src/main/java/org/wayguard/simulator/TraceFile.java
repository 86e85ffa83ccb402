package org.wayguard.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.simulation.Episode;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;

/** Drives as a mobility trace, with the ego's own rows and a label on each of the others. */
final class TraceFile implements DriveFile {

  private static final List<String> COLUMNS =
      List.of(
          "time",
          "station",
          "latitude",
          "longitude",
          "speed",
          "heading",
          "acceleration",
          "yaw_rate",
          "length",
          "width",
          "position_confidence",
          "hdop",
          "vdop",
          "radar_range",
          "radar_range_rate",
          "manoeuvre");

  /** The episodes that the {@code manoeuvre} column knows. */
  private static final Set<String> MANOEUVRES =
      Set.of(
          Episode.FOLLOWING,
          Episode.FLANKING,
          Episode.OVERTAKING,
          Episode.BLOCKED,
          Episode.LANE_CHANGE,
          Episode.HARD_BRAKING);

  /** Metres to either side of the ego's path within which a radar track is in its lane. */
  private static final double HALF_LANE = 1.6;

  /** The weight of a fix in the path's curvature: a mean over about a second. */
  private static final double SMOOTHING = 0.1;

  private record Line(Instant time, Fields cells) {}

  private final RowWriter rows;

  TraceFile(OutputStream out) throws IOException {
    rows = RowWriter.open(Format.CSV, out, COLUMNS);
  }

  @Override
  public void write(Drive drive) throws IOException {
    List<Line> lines = new ArrayList<>();
    double curvature = 0;
    int fixes = 0;
    for (Arrival arrival : drive.arrivals()) {
      if (arrival instanceof EgoState ego) {
        double turn = Math.toRadians(ego.motion().yawRate().orElseThrow());
        double now = turn / Math.max(5, ego.motion().speed().orElseThrow());
        curvature += Math.max(SMOOTHING, 1.0 / ++fixes) * (now - curvature);
        lines.add(line(ego, curvature));
      } else {
        lines.add(line(((TraceRow) arrival).cam(), drive.episodes()));
      }
    }
    // A row has one time, at which its position held. That need not be the order of reception.
    lines.sort(Comparator.comparing(Line::time));
    for (Line line : lines) {
      rows.write(line.cells.and("time", line.time));
    }
  }

  /** A trace has room for one radar track: the nearest in the ego's lane. */
  private static Line line(EgoState ego, double curvature) {
    Optional<RadarTrack> ahead =
        ego.radar().orElseThrow().stream()
            .filter(
                track -> {
                  double path = curvature * track.range() * track.range() / 2;
                  return Math.abs(track.left().orElseThrow() - path) <= HALF_LANE;
                })
            .min(Comparator.comparingDouble(RadarTrack::range));
    return new Line(
        ego.time(),
        cells(Scene.EGO, ego.motion())
            .and("hdop", rounded(ego.hdop().orElseThrow(), 2))
            .and("vdop", rounded(ego.vdop().orElseThrow(), 2))
            .and("radar_range", ahead.map(track -> rounded(track.range(), 2)))
            .and("radar_range_rate", ahead.map(t -> rounded(t.rangeRate().orElseThrow(), 2))));
  }

  /** The label is the episode that began last, so a lane change stands for its overtaking. */
  private static Line line(Cam cam, List<Episode> episodes) {
    Instant time = cam.time().orElseThrow();
    Optional<String> label =
        episodes.stream()
            .filter(episode -> episode.station() == cam.station() && episode.covers(time))
            .filter(episode -> MANOEUVRES.contains(episode.kind()))
            .reduce((first, next) -> next.from().isAfter(first.from()) ? next : first)
            .map(Episode::kind);
    return new Line(
        time,
        cells(cam.station(), cam.motion())
            .and("length", cam.length())
            .and("width", cam.width())
            .and("manoeuvre", label));
  }

  /** To about the resolution of a CAM. */
  private static Fields cells(long station, Motion motion) {
    Position position = motion.position().orElseThrow();
    double radius = motion.confidence().position().orElseThrow().semiMajor();
    return Fields.of("station", station)
        .and("latitude", rounded(position.latitude(), 7))
        .and("longitude", rounded(position.longitude(), 7))
        .and("speed", rounded(motion.speed().orElseThrow(), 2))
        .and("heading", Angles.heading(rounded(motion.heading().orElseThrow(), 1)))
        .and("acceleration", rounded(motion.acceleration().orElseThrow(), 1))
        .and("yaw_rate", rounded(motion.yawRate().orElseThrow(), 2))
        .and("position_confidence", rounded(radius, 2));
  }

  private static double rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
