package org.wayguard.station;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;

/**
 * Numbered slots for one sender's messages, each written once, so that histories can share them.
 *
 * <p>CAMs are held as numbers. As objects, the histories of a full channel would be 200,000 of
 * those, all young, and copying them would pause the station for 10 ms at every collection.
 */
final class Logbook {
  // What is searched for each message lies in columns, and the rest behind them in rows.
  private static final int FINGERPRINT = 0;
  private static final int SIGNED = 1;
  private static final int BELIEVED_SPEED = 2;
  private static final int COLUMNS = 3;

  private static final long UNSIGNED = Long.MIN_VALUE;

  private final int capacity;
  private final long[] words;

  /** A {@link PackedCam}, which most slots share with the one before, or a whole {@link Judged}. */
  private final Object[] forms;

  /** A shadow's thread goes on from the same histories, and only one may have the next slot. */
  private final AtomicInteger used = new AtomicInteger();

  Logbook(int capacity) {
    this.capacity = capacity;
    words = new long[capacity * (COLUMNS + PackedCam.WORDS)];
    forms = new Object[capacity];
  }

  /** Writes a message into a slot, unless that is taken or the book is full. */
  boolean append(int slot, Judged judged) {
    boolean free = slot < capacity && used.compareAndSet(slot, slot + 1);
    if (free) {
      write(slot, judged);
    }
    return free;
  }

  /** A new book with a range of these slots, one more message, and room for half as many again. */
  Logbook continued(int from, int to, Judged judged) {
    int count = to - from;
    Logbook next = new Logbook(count + 1 + count / 2);
    for (int column = 0; column < COLUMNS; column++) {
      System.arraycopy(words, cell(column, from), next.words, next.cell(column, 0), count);
    }
    System.arraycopy(words, row(from), next.words, next.row(0), count * PackedCam.WORDS);
    System.arraycopy(forms, from, next.forms, 0, count);
    next.used.set(count + 1);
    next.write(count, judged);
    return next;
  }

  Judged read(int slot) {
    return forms[slot] instanceof PackedCam form
        ? form.unpack(words, row(slot), words[cell(FINGERPRINT, slot)])
        : (Judged) forms[slot];
  }

  double topSpeed(int from, int to) {
    double top = 0;
    for (int slot = from; slot < to; slot++) {
      double speed = Double.longBitsToDouble(words[cell(BELIEVED_SPEED, slot)]);
      top = speed > top ? speed : top;
    }
    return top;
  }

  /** The messages of a range that resemble one, newest first. */
  List<Judged> alike(int from, int to, Observation observation) {
    long fingerprint = observation.fingerprint();
    long signed = signed(observation);
    List<Judged> found = new ArrayList<>();
    for (int slot = to - 1; slot >= from; slot--) {
      if (words[cell(FINGERPRINT, slot)] == fingerprint
          || (signed != UNSIGNED && words[cell(SIGNED, slot)] == signed)) {
        Judged candidate = read(slot);
        if (observation.resembles(candidate.observation())) {
          found.add(candidate);
        }
      }
    }
    return found;
  }

  private void write(int slot, Judged judged) {
    Observation observation = judged.observation();
    words[cell(FINGERPRINT, slot)] = observation.fingerprint();
    words[cell(SIGNED, slot)] = signed(observation);
    if (judged.verdict() != Verdict.ERRONEOUS && observation.message() instanceof Cam cam) {
      words[cell(BELIEVED_SPEED, slot)] =
          Double.doubleToRawLongBits(cam.motion().speed().orElse(0));
    }
    if (observation.message() instanceof Cam cam && PackedCam.holds(observation)) {
      PackedCam.pack(observation, cam, words, row(slot));
      forms[slot] =
          slot > 0 && forms[slot - 1] instanceof PackedCam before && before.suits(judged, cam)
              ? before
              : PackedCam.of(judged, cam);
    } else {
      forms[slot] = judged;
    }
  }

  /** Equal for equal times. It is odd, and so never {@link #UNSIGNED}. */
  private static long signed(Observation observation) {
    Instant time = observation.signed().orElse(null);
    return time == null ? UNSIGNED : (time.getEpochSecond() << 31) + 2L * time.getNano() + 1;
  }

  private int cell(int column, int slot) {
    return column * capacity + slot;
  }

  private int row(int slot) {
    return COLUMNS * capacity + slot * PackedCam.WORDS;
  }
}
