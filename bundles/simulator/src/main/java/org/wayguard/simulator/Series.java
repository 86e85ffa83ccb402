package org.wayguard.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.station.TraceRow;

/** Drives that follow one another in time, under one PKI. */
final class Series {
  /** When the first begins. */
  private static final Instant START = Instant.parse("2026-05-04T09:00:00Z");

  /** From one start to the next: long enough for a receiver to forget the drive before. */
  private static final Duration SPACING = Duration.ofMinutes(5);

  /** So many fit into the year for which the certificates are valid. */
  static final int MAX_DRIVES = 100_000;

  private final TrustMaterial trust;
  private final Function<Pseudonym, Playback.Link> links;
  private Instant next = START;

  private Series(TrustMaterial trust, Function<Pseudonym, Playback.Link> links) {
    this.trust = trust;
    this.links = links;
  }

  /** With every message as a signed frame. */
  static Series signed(Layers layers, long seed) {
    TestAuthority authority =
        layers.security().testAuthority(seed, START.minus(Duration.ofDays(1)));
    return new Series(
        authority.trust(),
        sender -> {
          Modem modem = new Modem(layers, authority.issue(), sender);
          return (message, motion, received) ->
              Optional.of(Frame.ethernet(received, modem.send(message, motion)));
        });
  }

  /** With CAMs as trace rows, and no other messages. */
  static Series rows() {
    return new Series(
        TrustMaterial.NONE,
        sender ->
            (message, motion, received) ->
                message instanceof Cam cam
                    ? Optional.of(TraceRow.of(received, cam))
                    : Optional.empty());
  }

  TrustMaterial trust() {
    return trust;
  }

  Drive play(Scenario scenario, Conditions conditions) {
    Dice dice = scenario.dice(conditions.seed());
    Playback playback = new Playback(scenario.draw(dice.fork()), conditions, next);
    next = next.plus(SPACING);
    return new Drive(playback.arrivals(links, dice), trust, playback.episodes());
  }
}
