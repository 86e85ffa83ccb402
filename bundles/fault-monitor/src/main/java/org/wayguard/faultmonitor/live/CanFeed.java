package org.wayguard.faultmonitor.live;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.faultmonitor.response.Analysis;

/** Samples from CAN. A frame out of its turn, or a counter that skips, means a loss. */
final class CanFeed implements Feed {
  /** More frames than any bus carries between two polls. */
  private static final int MAX_FRAMES = 4096;

  private static final long RETRY_NANOS = 1_000_000_000L;

  /** The rate is counted over this many seconds, from stamps that are only as good as the polls. */
  private static final double RATE_SECONDS = 4;

  private static final double RATE_DOUBT = 0.1;

  private final Rig rig;
  private final String address;
  private final CanLayout layout;
  private final Analysis analysis;
  private final Samples samples;
  private final double[] sample;
  private final double[] counters;
  private volatile @Nullable CanPort port;
  private volatile boolean closed;
  private long retryNanos;
  private int due;
  private Instant countedSince = Instant.EPOCH;
  private long counted;
  private Optional<String> wrongRate = Optional.empty();

  CanFeed(Rig rig, String address, CanLayout layout, Analysis analysis, Samples samples) {
    this.rig = rig;
    this.address = address;
    this.layout = layout;
    this.analysis = analysis;
    this.samples = samples;
    sample = new double[analysis.channels().size()];
    counters = new double[layout.parts().size()];
    retryNanos = rig.clock().monotonicNanos();
  }

  /** A socket's queue holds only some hundred frames. */
  @Override
  public double period() {
    return 0.01;
  }

  @Override
  public boolean poll() throws BadInputException, IOException {
    CanPort open = port == null ? open() : port;
    boolean any = false;
    try {
      for (int i = 0; open != null && i < MAX_FRAMES; i++) {
        Optional<CanFrame> frame = open.read(Duration.ZERO);
        if (frame.isEmpty()) {
          break;
        }
        any |= take(frame.get());
      }
    } catch (IOException e) {
      requireNonNull(open).close();
      port = null;
      breakOff();
      throw e;
    }
    if (wrongRate.isPresent()) {
      throw new BadInputException("on " + address + " " + wrongRate.get());
    }
    return any;
  }

  private @Nullable CanPort open() throws BadInputException, IOException {
    long now = rig.clock().monotonicNanos();
    if (now - retryNanos < 0) {
      return null;
    }
    retryNanos = now + RETRY_NANOS;
    port =
        rig.can()
            .orElseThrow(() -> new IOException("the station has no CAN just now"))
            .open(address);
    if (closed) {
      close();
    }
    return port;
  }

  private boolean take(CanFrame frame) {
    int place = layout.placeOf(frame).orElse(-1);
    if (place < 0) {
      return false;
    }
    CanLayout.Part part = layout.parts().get(place);
    double counter = part.counter().map(signal -> signal.read(frame.data()).orElse(0)).orElse(0.0);
    // A counter of n bits wraps after 2ⁿ − 1.
    long expected = Math.round(counters[place]) + 1;
    boolean skipped =
        counter != (double) expected && !(counter == 0 && Long.bitCount(expected) == 1);
    counters[place] = counter;
    if (place != due || skipped) {
      breakOff();
    }
    if (place != due) {
      return false;
    }
    part.signals().forEach((c, signal) -> sample[c] = signal.read(frame.data()).orElse(Double.NaN));
    due = (due + 1) % counters.length;
    if (due == 0) {
      count(frame.time());
      if (wrongRate.isEmpty()) {
        samples.add(sample);
      }
    }
    return due == 0;
  }

  private void count(Instant time) {
    double seconds = Seconds.between(countedSince, time);
    if (counted > 0 && seconds >= RATE_SECONDS) {
      double rate = counted / seconds;
      wrongRate =
          Math.abs(rate / analysis.rate() - 1) <= RATE_DOUBT
              ? Optional.empty()
              : analysis.rateFault(rate);
      wrongRate.ifPresent(fault -> samples.restart(Cause.BAD_DATA));
      counted = 0;
    }
    if (counted++ == 0) {
      countedSince = time;
    }
  }

  private void breakOff() {
    due = 0;
    counted = 0;
    samples.restart(Cause.MISSING_SAMPLES);
  }

  /** Frames pass unseen between one port and the next. */
  @Override
  public Optional<Fields> bookmark() {
    return Optional.empty();
  }

  @Override
  public void close() {
    closed = true;
    Optional.ofNullable(port).ifPresent(CanPort::close);
  }
}
