package org.wayguard.links;

import java.time.Instant;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Intake;
import org.wayguard.api.network.Frame;
import org.wayguard.api.time.Clock;

/** Where the frames of all links meet: they are stamped, and the station's own are taken out. */
final class Inlet {
  private final Intake intake;
  private final Clock clock;
  private final Echoes echoes = new Echoes();
  private volatile boolean starting = true;

  Inlet(Intake intake, Clock clock) {
    this.intake = intake;
    this.clock = clock;
  }

  /** Says whether the frame was another station's. */
  boolean offer(Bytes bytes) {
    Instant arrived = clock.now();
    if (echoes.isEcho(bytes, clock.monotonicNanos())) {
      return false;
    }
    // The station counts what it has no room for.
    intake.offer(Frame.ethernet(arrived, bytes));
    return true;
  }

  Intake intake() {
    return intake;
  }

  Clock clock() {
    return clock;
  }

  Echoes echoes() {
    return echoes;
  }

  boolean starting() {
    return starting;
  }

  void started() {
    starting = false;
  }
}
