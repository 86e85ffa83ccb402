package org.wayguard.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.simulation.Conditions;
import org.wayguard.api.simulation.Drive;
import org.wayguard.api.station.Parts;

/** Senders with valid tickets, whose frames are signed only as they are played. */
public final class Airwaves {
  /** The station id of the receiver. */
  public static final long EGO = Scene.EGO;

  /** A message that is due to be heard. */
  public record Unsigned(Instant time, Supplier<Bytes> signer) implements Arrival {
    public Frame sign() {
      return Frame.ethernet(time, signer.get());
    }
  }

  private final Layers layers;
  private final TestAuthority authority;
  private final long seed;

  /** The certificates are valid from a day before {@code now}. */
  public Airwaves(Parts parts, long seed, Instant now) {
    this.seed = seed;
    layers = Layers.of(parts);
    authority = layers.security().testAuthority(seed, now.minus(Duration.ofDays(1)));
  }

  /** The road scenarios, each with a line on what happens in it. */
  public static SortedMap<String, String> scenarios() {
    return Scenario.descriptions();
  }

  public TrustMaterial trust() {
    return authority.trust();
  }

  /** The drive that {@code simulate} draws for the seed, with {@link Unsigned} for its frames. */
  public Drive play(String name, Instant start) throws BadInputException {
    Scenario scenario = Scenario.named(name);
    Dice dice = scenario.dice(seed);
    Playback playback = new Playback(scenario.draw(dice.fork()), Conditions.of(seed), start);
    return new Drive(playback.arrivals(this::link, dice), trust(), playback.episodes());
  }

  Modem modem(Pseudonym sender) {
    return new Modem(layers, authority.issue(), sender);
  }

  private Playback.Link link(Pseudonym sender) {
    Modem modem = modem(sender);
    return (message, motion, received) ->
        Optional.of(new Unsigned(received, () -> modem.send(message, motion)));
  }
}
