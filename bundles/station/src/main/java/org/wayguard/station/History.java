package org.wayguard.station;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;

/** A sender's latest messages, oldest first. It never changes. */
final class History extends AbstractList<Judged> implements RandomAccess {
  /** Three seconds of CAMs at the highest rate: the length of a manoeuvre. */
  static final int LENGTH = 32;

  static final History EMPTY = new History(new Judged[0], new double[0]);

  private final Judged[] entries;

  /** The speed of each believed CAM, or 0. Each message asks for them, so they lie side by side. */
  private final double[] speeds;

  private History(Judged[] entries, double[] speeds) {
    this.entries = entries;
    this.speeds = speeds;
  }

  /** With one more message, and without the oldest if there would be too many. */
  History and(Judged latest) {
    int kept = Math.min(entries.length, LENGTH - 1);
    Judged[] nextEntries = new Judged[kept + 1];
    double[] nextSpeeds = new double[kept + 1];
    System.arraycopy(entries, entries.length - kept, nextEntries, 0, kept);
    System.arraycopy(speeds, entries.length - kept, nextSpeeds, 0, kept);
    nextEntries[kept] = withoutPath(latest);
    if (latest.verdict() != Verdict.ERRONEOUS
        && latest.observation().message() instanceof Cam cam) {
      nextSpeeds[kept] = cam.motion().speed().orElse(0);
    }
    return new History(nextEntries, nextSpeeds);
  }

  /** At most so many of the latest. */
  History last(int count) {
    int from = Math.max(0, entries.length - count);
    return new History(
        Arrays.copyOfRange(entries, from, entries.length),
        Arrays.copyOfRange(speeds, from, speeds.length));
  }

  /** In m/s, over the CAMs that were not rejected. */
  double topSpeed() {
    double top = 0;
    for (double speed : speeds) {
      top = Math.max(top, speed);
    }
    return top;
  }

  @Override
  public Judged get(int index) {
    return entries[index];
  }

  @Override
  public int size() {
    return entries.length;
  }

  /** Path histories would be nine tenths of a track's memory. */
  private static Judged withoutPath(Judged judged) {
    Observation whole = judged.observation();
    Message lean;
    if (whole.message() instanceof Cam cam && cam.path().isPresent()) {
      lean = cam.withPath(Optional.empty());
    } else if (whole.message() instanceof Denm denm && !denm.path().isEmpty()) {
      lean = denm.withPath(List.of());
    } else {
      return judged;
    }
    return new Judged(
        new Observation(
            whole.sender(),
            whole.received(),
            lean,
            whole.authentication(),
            whole.signed(),
            whole.fingerprint()),
        judged.verdict(),
        judged.reasons());
  }
}
