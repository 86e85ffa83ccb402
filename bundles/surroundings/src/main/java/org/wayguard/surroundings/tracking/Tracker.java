package org.wayguard.surroundings.tracking;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.time.Seconds;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.trackmessages.SensedObject;

/**
 * One sensor's tracks: predict, assign, update, confirm, drop. One thread feeds it, and any may
 * {@link #save} it.
 */
public final class Tracker {
  /** Of χ² with two degrees of freedom, 99.9 % lies below this. */
  static final double GATE = 13.8;

  /**
   * Seconds after which two sightings confirm a track, so that a slow sensor is not later still.
   */
  private static final double PATIENCE = 0.4;

  /** Frames in a row that a track may be missed before it is confirmed. */
  private static final int TENTATIVE_MISSES = 1;

  /** Seconds without a frame in which anything may have come into view. */
  private static final double PAUSE = 0.45;

  /** Seconds without a frame after which it starts afresh. */
  private static final double MAX_GAP = 2;

  /** More than any cost within a gate, so that confirmed tracks choose first. */
  private static final double TENTATIVE_COST = 1000;

  private record State(Instant time, int frames, List<Track> tracks) {}

  private final String sensor;
  private final Fusion fusion;
  private final int confirm;
  private final double coast;
  private volatile State state = new State(Instant.EPOCH, 0, List.of());

  /**
   * A tracker without tracks.
   *
   * @param confirm the frames in which an object must be seen
   * @param coast seconds for which a confirmed track outlives its last detection
   */
  public Tracker(String sensor, Fusion fusion, int confirm, double coast) {
    this.sensor = sensor;
    this.fusion = fusion;
    this.confirm = confirm;
    this.coast = coast;
  }

  /** Whether a frame is newer than the last, or so much older that the clock has stepped. */
  public boolean accepts(Instant time) {
    double seconds = Seconds.between(state.time(), time);
    return seconds > 0 || seconds < -MAX_GAP;
  }

  /** Takes a frame that it {@link #accepts}, and gives the objects to report. */
  public List<SensedObject> update(Instant time, Pose pose, List<Detection> detections) {
    double seconds = Seconds.between(state.time(), time);
    boolean afresh = Math.abs(seconds) > MAX_GAP;
    int frames = Math.abs(seconds) > PAUSE ? 1 : Math.min(state.frames() + 1, confirm);
    List<Track> predicted =
        afresh ? List.of() : state.tracks().stream().map(track -> track.after(seconds)).toList();
    List<Plot> plots = detections.stream().map(detection -> Plot.of(detection, pose)).toList();
    int[] plotOf = assign(predicted, plots, pose.position());
    boolean[] used = new boolean[plots.size()];
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < plotOf.length; i++) {
      Track track = predicted.get(i);
      if (plotOf[i] >= 0) {
        used[plotOf[i]] = true;
        tracks.add(judged(track.seenAs(plots.get(plotOf[i]), pose.position())));
      } else if (track.confirmed() ? track.unseen() <= coast : track.misses() <= TENTATIVE_MISSES) {
        tracks.add(track);
      }
    }
    for (int i = 0; i < used.length; i++) {
      if (!used[i]) {
        tracks.add(judged(Track.born(fusion.nextNumber(), pose.position(), plots.get(i))));
      }
    }
    // Until a track can have been confirmed, an empty list would claim a clear view.
    Map<Boolean, List<Track>> shown =
        tracks.stream()
            .collect(Collectors.partitioningBy(track -> track.confirmed() || frames < confirm));
    Fusion.Result result = fusion.join(sensor, time, pose, requireNonNull(shown.get(true)));
    state =
        new State(
            time,
            frames,
            Stream.concat(result.tracks().stream(), requireNonNull(shown.get(false)).stream())
                .toList());
    return result.objects();
  }

  /** A piece of a structure is made of many points, and is cut anew in each frame. */
  private Track judged(Track track) {
    boolean sure =
        track.hits() >= confirm
            || (track.hits() >= 2 && track.age() >= PATIENCE)
            || track.body().isStructure();
    return sure ? track.confirm() : track;
  }

  /** Global nearest neighbour by likelihood, greedily. */
  private static int[] assign(List<Track> tracks, List<Plot> plots, Position sensor) {
    Pairing pairing = new Pairing(tracks.size());
    for (int i = 0; i < tracks.size(); i++) {
      Track track = tracks.get(i);
      Displacement centre = sensor.to(track.position());
      Spread own = track.filter().spread(Kalman.POSITION);
      for (int j = 0; j < plots.size(); j++) {
        Plot plot = plots.get(j);
        Spread spread = own.plus(plot.spread());
        double surprise = spread.surprise(Steps.minus(plot.centre(), centre));
        if (surprise <= GATE && !track.body().excludes(plot.body())) {
          pairing.offer(
              i,
              j,
              surprise
                  + Math.log(spread.determinant())
                  + Math.min(Track.RADIAL_GATE, Track.radialSurprise(track.filter(), plot))
                  + (track.confirmed() ? 0 : TENTATIVE_COST));
        }
      }
    }
    return pairing.settle();
  }

  /** Its state in api and JDK types. */
  public List<Object> save() {
    State now = state;
    return List.of(now.time(), now.frames(), now.tracks().stream().map(Track::saved).toList());
  }

  /** Goes on from what another tracker has {@linkplain #save saved}. */
  public void restore(List<?> saved) {
    state =
        new State(
            (Instant) saved.get(0),
            (Integer) saved.get(1),
            ((List<?>) saved.get(2))
                .stream().map(track -> Track.restore((List<?>) track)).toList());
  }
}
