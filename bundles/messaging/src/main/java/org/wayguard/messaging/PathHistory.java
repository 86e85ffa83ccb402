package org.wayguard.messaging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.PathPoint;
import org.wayguard.api.time.Seconds;

/** The way that the vehicle came, as few points whose chords stay close to it. */
final class PathHistory {
  /** pTraceAllowableError, in metres. */
  private static final double ALLOWABLE_ERROR = 0.47;

  /** pTraceMaxDeltaDistance, in metres. */
  private static final double MAX_CHORD = 22.5;

  /** The most that a PathHistory holds. */
  private static final int MAX_POINTS = 40;

  /** Metres between the fixes that a chord is held against. */
  private static final double SPACING = 0.25;

  /** More than fit along a chord; only a position that wanders on the spot gets there. */
  private static final int MAX_SKIPPED = 128;

  /**
   * Metres; a longer step is no way that was driven, and far north DeltaLongitude cannot hold it.
   */
  private static final double MAX_STEP = 300;

  private final Deque<Fix> points = new ArrayDeque<>();
  private final Deque<Fix> skipped = new ArrayDeque<>();
  private double travelled;

  void add(Fix fix) {
    Fix last = skipped.isEmpty() ? points.peekFirst() : skipped.getFirst();
    if (last == null
        || fix.time().isBefore(last.time())
        || last.position().distanceTo(fix.position()) > MAX_STEP) {
      points.clear();
      skipped.clear();
      points.add(fix);
      return;
    }
    double step = last.position().distanceTo(fix.position());
    if (fix.standing() || step < SPACING) {
      return;
    }
    travelled += step;
    if (!skipped.isEmpty() && !chordFits(fix.position())) {
      skipped.clear();
      points.addFirst(last);
      if (points.size() > MAX_POINTS) {
        points.removeLast();
      }
    }
    skipped.addFirst(fix);
  }

  /** Metres driven since this history began. */
  double travelled() {
    return travelled;
  }

  /**
   * The points behind a fix, newest first, until they cover {@code metres} or number {@code most}.
   */
  List<PathPoint> behind(Fix fix, double metres, int most) {
    List<PathPoint> path = new ArrayList<>();
    Position from = fix.position();
    double covered = 0;
    for (Fix point : points) {
      double age = Seconds.between(point.time(), fix.time());
      if (age > 0 && covered < metres && path.size() < most) {
        path.add(new PathPoint(point.position(), OptionalDouble.of(age)));
        covered += from.distanceTo(point.position());
        from = point.position();
      }
    }
    return path;
  }

  private boolean chordFits(Position end) {
    Position start = points.getFirst().position();
    Displacement chord = start.to(end);
    return chord.length() <= MAX_CHORD
        && skipped.size() < MAX_SKIPPED
        && skipped.stream()
            .allMatch(fix -> distance(start.to(fix.position()), chord) <= ALLOWABLE_ERROR);
  }

  /**
   * From a point to a chord that starts at the origin. Beyond its ends counts too, as when
   * reversing.
   */
  private static double distance(Displacement point, Displacement chord) {
    double bearing = chord.bearing();
    double ahead = point.ahead(bearing);
    return Math.hypot(point.left(bearing), Math.max(0, Math.max(-ahead, ahead - chord.length())));
  }
}
