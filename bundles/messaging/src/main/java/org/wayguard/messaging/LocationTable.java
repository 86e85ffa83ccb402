package org.wayguard.messaging;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.time.Clock;

/** Where the other routers are (ETSI EN 302 636-4-1, 8.1). */
final class LocationTable {
  /** For the trusted and again for the untrusted, who thus push out no trusted entry. */
  static final int CAPACITY = 2048;

  /** itsGnLifetimeLocTE, in seconds. */
  static final double LIFETIME = 20;

  /** Seconds for which a router counts as in range: a little more than lies between two beacons. */
  private static final double IN_RANGE = 4;

  /** A way to a router without a hop between. */
  private record Link(MacAddress mac, Stopwatch silence) {}

  private record Entry(Instant stamped, Position position, Optional<Link> link) {
    Optional<MacAddress> neighbour() {
      return link.filter(direct -> direct.silence().seconds() <= IN_RANGE).map(Link::mac);
    }
  }

  private final Clock clock;
  private final ExpiringTable<Source, Entry> trusted;
  private final ExpiringTable<Source, Entry> untrusted;

  LocationTable(Clock clock) {
    this.clock = clock;
    trusted = new ExpiringTable<>(clock, CAPACITY, LIFETIME);
    untrusted = new ExpiringTable<>(clock, CAPACITY, LIFETIME);
  }

  /**
   * Takes a position vector only if it is newer (annex C.2), so that a replayed frame changes
   * nothing.
   */
  void update(Received packet) {
    ExpiringTable<Source, Entry> table = packet.source().trusted() ? trusted : untrusted;
    Optional<Entry> known = table.get(packet.source());
    if (packet.vector().position().isEmpty()
        || Math.abs(packet.age(clock)) > LIFETIME
        || known.filter(entry -> !packet.stamped().isAfter(entry.stamped())).isPresent()) {
      return;
    }
    MacAddress own = packet.source().address().mac();
    MacAddress sender = packet.hop().sender().orElse(own);
    Optional<Link> link =
        packet.singleHop() || packet.hop().sender().equals(Optional.of(own))
            ? Optional.of(new Link(sender, Stopwatch.started(clock)))
            : known.flatMap(Entry::link);
    table.put(packet.source(), new Entry(packet.stamped(), packet.vector().position().get(), link));
  }

  /**
   * Where the neighbour with a link-layer address is. For a trusted packet only trusted ones count.
   */
  Optional<Position> positionOf(MacAddress sender, boolean trustedOnly) {
    return entries(trustedOnly)
        .filter(entry -> entry.neighbour().equals(Optional.of(sender)))
        .map(Entry::position)
        .findFirst();
  }

  /**
   * Greedy forwarding (annex E.2): the neighbour closest to the goal, if one is closer than we are.
   * Otherwise the packet is broadcast.
   */
  Optional<MacAddress> nextHop(Position here, Position goal, boolean trustedOnly) {
    return entries(trustedOnly)
        .filter(
            entry ->
                entry.neighbour().isPresent()
                    && entry.position().distanceTo(goal) < here.distanceTo(goal))
        .min(Comparator.comparingDouble(entry -> entry.position().distanceTo(goal)))
        .flatMap(Entry::neighbour);
  }

  long neighbours() {
    return entries(false).filter(entry -> entry.neighbour().isPresent()).count();
  }

  private Stream<Entry> entries(boolean trustedOnly) {
    return trustedOnly ? trusted.values() : Stream.concat(trusted.values(), untrusted.values());
  }
}
