package org.wayguard.trafficcontrol.supervision;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayguard.trackmessages.VehicleState;

/** A vehicle that has reported its state, with its recent way and its last command. */
final class Vehicle {
  /** Seconds of its way that are kept, to know echoes in reports that are late. */
  private static final double HISTORY = 3;

  /** Seconds between the states that are kept, which bounds their number. */
  private static final double SPACING = 0.04;

  /** A state, with the frame of the vehicle's front. */
  record Fix(Report report, Frame front, long born) {}

  /** The newest first. */
  private final Deque<Fix> way = new ArrayDeque<>();

  private @Nullable Stance stance;

  /** Of the last command: its number, its monotonic time, and its level or −1 before the first. */
  long sequence;

  long commanded;
  int level = -1;

  void add(Report report) {
    Fix newest = way.pollFirst();
    if (newest != null
        && (way.isEmpty() || newest.born() - way.getFirst().born() >= SPACING * 1e9)) {
      way.addFirst(newest);
    }
    VehicleState state = (VehicleState) report.content();
    way.addFirst(new Fix(report, Frame.at(state.position(), state.heading()), report.born()));
    while (report.born() - way.getLast().born() > HISTORY * 1e9) {
      way.removeLast();
    }
    stance = null;
  }

  Report latest() {
    return way.getFirst().report();
  }

  Stance stance(Ground ground) {
    if (stance == null || !stance.isUnder(ground)) {
      stance = new Stance(latest(), way.getFirst().front(), ground);
    }
    return stance;
  }

  /** The state nearest to a monotonic time. */
  Fix nearest(long time) {
    Fix best = way.getFirst();
    for (Fix fix : way) {
      if (Math.abs(fix.born() - time) <= Math.abs(best.born() - time)) {
        best = fix;
      } else if (fix.born() < time) {
        break;
      }
    }
    return best;
  }

  /** The oldest first. */
  List<Report> reports() {
    List<Report> reports = new ArrayList<>();
    way.descendingIterator().forEachRemaining(fix -> reports.add(fix.report()));
    return reports;
  }
}
