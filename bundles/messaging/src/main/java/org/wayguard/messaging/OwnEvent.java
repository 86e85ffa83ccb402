package org.wayguard.messaging;

import java.util.Optional;
import java.util.function.Function;
import org.wayguard.api.geo.Area;
import org.wayguard.api.message.Denm;
import org.wayguard.api.messaging.Hazard;
import org.wayguard.api.network.Hop;
import org.wayguard.api.time.Clock;

/** An entry of the originating message table: the latest DENM of an event, and when it is sent. */
final class OwnEvent {
  /** itsGnDefaultPacketLifetime, in seconds. */
  private static final double PACKET_LIFETIME = 60;

  private final Stopwatch sinceIssue;
  private final Stopwatch sinceSent;
  private Denm denm;
  private Hazard hazard;
  private Optional<TrafficClass> queued = Optional.empty();

  OwnEvent(Clock clock, Denm denm, Hazard hazard) {
    this.denm = denm;
    this.hazard = hazard;
    sinceIssue = Stopwatch.started(clock);
    sinceSent = new Stopwatch(clock);
  }

  /** Replaces the DENM, which stops the repetition of the old one. */
  void revise(Denm next, Hazard how) {
    denm = next;
    hazard = how;
    sinceIssue.restart();
    sinceSent.clear();
  }

  Denm denm() {
    return denm;
  }

  Hazard hazard() {
    return hazard;
  }

  boolean terminated() {
    return denm.termination().isPresent();
  }

  /** Seconds until T_O_Validity ends. */
  double remaining() {
    return denm.validity() - sinceIssue.seconds();
  }

  /** Whether nothing more can be said of it. */
  boolean over() {
    return remaining() <= 0 || (terminated() && !unsent() && !repeating());
  }

  /** Asks for a turn if the DENM is new, or T_Repetition has run out. */
  void check(Gatekeeper gate, Function<OwnEvent, Optional<Hop>> frame) {
    Optional<TrafficClass> line = Optional.of(priority());
    if (due() && (queued.isEmpty() || (hazard.urgent() && !queued.equals(line)))) {
      queued = line;
      gate.queue(
          priority(),
          Count.DENMS,
          () -> {
            queued = queued.filter(other -> !line.equals(Optional.of(other)));
            if (!due()) {
              return Optional.empty();
            }
            sinceSent.restart();
            return frame.apply(this);
          });
    }
  }

  TrafficClass priority() {
    return hazard.urgent() ? TrafficClass.URGENT : TrafficClass.EVENT;
  }

  Area area() {
    return Area.circle(denm.motion().position().orElseThrow(), hazard.radius());
  }

  /** Seconds; a packet need not outlive its event or the next repetition. */
  double packetLifetime() {
    return Math.max(
        1, Math.min(Math.ceil(remaining()), hazard.repetitionInterval().orElse(PACKET_LIFETIME)));
  }

  private boolean due() {
    return remaining() > 0
        && (unsent()
            || (repeating()
                && sinceSent.seconds()
                    >= hazard.repetitionInterval().orElseThrow() - CaService.CHECK_INTERVAL / 2));
  }

  private boolean unsent() {
    return Double.isInfinite(sinceSent.seconds());
  }

  /** Whether T_RepetitionDuration still runs. */
  private boolean repeating() {
    return hazard.repetitionInterval().isPresent()
        && sinceIssue.seconds() < hazard.repetitionDuration().orElse(denm.validity());
  }
}
