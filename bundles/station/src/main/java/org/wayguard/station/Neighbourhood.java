package org.wayguard.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Sender;
import org.wayguard.api.check.Track;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Position;

/** All tracks at one moment, for the stages that compare senders. */
final class Neighbourhood {
  static final Neighbourhood EMPTY = new Neighbourhood(List.of());

  /** The shortest degree of latitude, at the equator. */
  private static final double METRES_PER_DEGREE = 110_574;

  private record Placed(double latitude, double longitude, SenderTrack track) {}

  private final List<SenderTrack> tracks;

  /** South to north; sorted on first use, which two threads may do twice without harm. */
  private volatile @Nullable List<Placed> byLatitude;

  Neighbourhood(List<SenderTrack> tracks) {
    this.tracks = tracks;
  }

  List<Track> allBut(Sender self) {
    return tracks.stream()
        .filter(track -> !track.sender().equals(self))
        .<Track>map(track -> track)
        .toList();
  }

  List<Track> near(Position point, double metres, Sender self) {
    List<Placed> sorted = sorted();
    double reach = metres / METRES_PER_DEGREE;
    // Degrees of longitude are shortest at the band's end that is nearer to a pole.
    double eastReach =
        reach / Math.cos(Math.toRadians(Math.min(90, Math.abs(point.latitude()) + reach)));
    List<Track> found = new ArrayList<>();
    for (int i = firstNorthOf(sorted, point.latitude() - reach); i < sorted.size(); i++) {
      Placed other = sorted.get(i);
      if (other.latitude() > point.latitude() + reach) {
        break;
      }
      if (Math.abs(Angles.signed(other.longitude() - point.longitude())) <= eastReach
          && point.distanceTo(new Position(other.latitude(), other.longitude())) <= metres
          && !other.track().sender().equals(self)) {
        found.add(other.track());
      }
    }
    return Collections.unmodifiableList(found);
  }

  private List<Placed> sorted() {
    List<Placed> sorted = byLatitude;
    if (sorted == null) {
      sorted = new ArrayList<>(tracks.size());
      for (SenderTrack track : tracks) {
        Position position = track.position().orElse(null);
        if (position != null) {
          sorted.add(new Placed(position.latitude(), position.longitude(), track));
        }
      }
      sorted.sort(Comparator.comparingDouble(Placed::latitude));
      byLatitude = sorted;
    }
    return sorted;
  }

  private static int firstNorthOf(List<Placed> sorted, double latitude) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).latitude() < latitude) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
