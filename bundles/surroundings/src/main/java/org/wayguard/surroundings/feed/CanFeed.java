package org.wayguard.surroundings.feed;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.surroundings.sensor.CanDetector;
import org.wayguard.surroundings.sensor.Sight;

/** A CAN bus, through a detector. A port that has failed is opened again after a second. */
public final class CanFeed implements Feed {
  /** Seconds between polls; a fifth of a radar's cycle. */
  public static final double PERIOD = 0.01;

  private static final long RETRY_NANOS = 1_000_000_000;

  /** A full bus carries 80 frames in a period; the rest of a backlog waits for the next. */
  private static final int MAX_FRAMES = 4096;

  private final String address;
  private final CanDetector detector;
  private final Rig rig;
  private final Duration latency;
  private volatile @Nullable CanPort port;
  private long nextTry;

  public CanFeed(String address, CanDetector detector, Rig rig, Duration latency) {
    this.address = address;
    this.detector = detector;
    this.rig = rig;
    this.latency = latency;
    nextTry = rig.clock().monotonicNanos();
  }

  @Override
  public Optional<Look> poll() throws BadInputException, IOException {
    CanPort open = port;
    Optional<CanBus> can = rig.can();
    if (open == null) {
      if (can.isEmpty() || rig.clock().monotonicNanos() - nextTry < 0) {
        return Optional.empty();
      }
      nextTry = rig.clock().monotonicNanos() + RETRY_NANOS;
      open = can.get().open(address);
      port = open;
    }
    try {
      return drain(open);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private Optional<Look> drain(CanPort open) throws IOException {
    Optional<Look> newest = Optional.empty();
    for (int i = 0, cycles = 0; i < MAX_FRAMES; i++) {
      Optional<CanFrame> frame = open.read(Duration.ZERO);
      if (frame.isEmpty()) {
        break;
      }
      Optional<Sight> sight = detector.take(frame.get());
      if (sight.isPresent()) {
        Instant time = sight.get().time().orElse(frame.get().time()).minus(latency);
        newest = Optional.of(new Look(time, sight.get(), false, cycles++));
      }
    }
    return newest;
  }

  @Override
  public String silence() {
    return rig.can().isEmpty() ? "this station's role has no CAN" : "no tracks come on " + address;
  }

  @Override
  public void close() {
    CanPort open = port;
    port = null;
    if (open != null) {
      open.close();
    }
  }
}
