package org.wayguard.hmmstage.traffic;

import java.util.List;

/** A trail in the coordinates of a lane, at any time. */
final class Course {
  /**
   * A vehicle at one time.
   *
   * @param forward its speed along the lane, in m/s; negative if it is oncoming
   * @param sideways its speed to the left
   */
  record Pose(double along, double left, double forward, double sideways) {
    /** The path prediction: where it is so many seconds later, at a constant velocity. */
    Pose after(double seconds) {
      return new Pose(along + forward * seconds, left + sideways * seconds, forward, sideways);
    }
  }

  private final List<Fix> fixes;
  private final List<Pose> poses;

  Course(Trail trail, Lane lane) {
    fixes = trail.fixes();
    poses = fixes.stream().map(fix -> pose(fix, lane)).toList();
  }

  private static Pose pose(Fix fix, Lane lane) {
    Lane.Point point = lane.locate(fix.position());
    double yaw = Math.toRadians(lane.headingAt(point.along()) - fix.heading());
    return new Pose(
        point.along(), point.left(), fix.speed() * Math.cos(yaw), fix.speed() * Math.sin(yaw));
  }

  /** Interpolated between its fixes, and predicted beyond them. */
  Pose at(double time) {
    int next = 0;
    while (next < fixes.size() && fixes.get(next).time() < time) {
      next++;
    }
    if (next == 0 || next == fixes.size()) {
      int end = Math.max(0, next - 1);
      return poses.get(end).after(time - fixes.get(end).time());
    }
    Pose a = poses.get(next - 1);
    Pose b = poses.get(next);
    double from = fixes.get(next - 1).time();
    double share = (time - from) / (fixes.get(next).time() - from);
    return new Pose(
        a.along() + share * (b.along() - a.along()),
        a.left() + share * (b.left() - a.left()),
        a.forward() + share * (b.forward() - a.forward()),
        a.sideways() + share * (b.sideways() - a.sideways()));
  }
}
