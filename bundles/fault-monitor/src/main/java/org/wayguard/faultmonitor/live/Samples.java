package org.wayguard.faultmonitor.live;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.time.Clock;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;

/** The latest unbroken stretch of samples, in a ring. Any thread may call it. */
final class Samples {
  private final double[][] ring;
  private final Clock clock;
  private int next;
  private int held;
  private long heardNanos;
  private Cause lack = Cause.FILLING;

  Samples(int channels, int length, Clock clock) {
    ring = new double[channels][length];
    this.clock = clock;
    heardNanos = clock.monotonicNanos();
  }

  int length() {
    return ring[0].length;
  }

  /** Takes one value for each channel. */
  synchronized void add(double[] sample) {
    for (int c = 0; c < ring.length; c++) {
      ring[c][next] = sample[c];
    }
    next = (next + 1) % length();
    held = Math.min(length(), held + 1);
    heardNanos = clock.monotonicNanos();
  }

  /** Starts anew, since a seam in a window would look like a fault. */
  synchronized void restart(Cause why) {
    lack = held > 0 ? why : lack;
    held = 0;
  }

  /** Why the ring is not full, if it is not. */
  synchronized Optional<Cause> lack() {
    return held < length() ? Optional.of(lack) : Optional.empty();
  }

  synchronized double silentSeconds() {
    return (clock.monotonicNanos() - heardNanos) / 1e9;
  }

  /** A copy of what it holds, the oldest first. */
  synchronized double[][] copy() {
    double[][] rows = new double[ring.length][held];
    for (int c = 0; c < ring.length; c++) {
      for (int i = 0; i < held; i++) {
        rows[c][i] = ring[c][(next - held + i + length()) % length()];
      }
    }
    return rows;
  }

  synchronized Fields save() {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * ring.length * held);
    double[][] rows = copy();
    for (int i = 0; i < held; i++) {
      for (double[] row : rows) {
        bytes.putDouble(row[i]);
      }
    }
    return Fields.of("samples", Bytes.of(bytes.array())).and("heard", heardNanos);
  }

  /** Takes what {@link #save} gave for the same channels. */
  synchronized void restore(Map<?, ?> saved) {
    if (saved.get("samples") instanceof Bytes bytes && saved.get("heard") instanceof Long heard) {
      double[] sample = new double[ring.length];
      for (DoubleBuffer values = bytes.asBuffer().asDoubleBuffer();
          values.remaining() >= sample.length; ) {
        values.get(sample);
        add(sample);
      }
      heardNanos = heard;
    }
  }
}
