package org.wayguard.simulator.ground;

import java.util.ArrayList;
import java.util.List;

/** How far something has come, from a standstill at second 0, through steady changes of speed. */
final class Pace {
  static final Pace STANDING = new Pace(List.of());

  private record Change(double from, double seconds, double rate) {
    double elapsed(double second) {
      return Math.max(0, Math.min(seconds, second - from));
    }
  }

  private final List<Change> changes;

  private Pace(List<Change> changes) {
    this.changes = changes;
  }

  /**
   * This pace with one more change, which begins after the others have ended.
   *
   * @param rate m/s², positive either way
   */
  Pace changing(double from, double toSpeed, double rate) {
    double change = toSpeed - speed(from);
    List<Change> all = new ArrayList<>(changes);
    all.add(new Change(from, Math.abs(change) / rate, Math.copySign(rate, change)));
    return new Pace(List.copyOf(all));
  }

  double metres(double second) {
    double metres = 0;
    for (Change change : changes) {
      double elapsed = change.elapsed(second);
      metres += change.rate * elapsed * (second - change.from - elapsed / 2);
    }
    return metres;
  }

  double speed(double second) {
    double speed = 0;
    for (Change change : changes) {
      speed += change.rate * change.elapsed(second);
    }
    return Math.max(0, speed);
  }

  double acceleration(double second) {
    for (Change change : changes) {
      if (second >= change.from && second < change.from + change.seconds) {
        return change.rate;
      }
    }
    return 0;
  }
}
