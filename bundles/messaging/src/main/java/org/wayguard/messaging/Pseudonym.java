package org.wayguard.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Ticket;

/** All by which others could follow this station. It is one object, so that it changes as one. */
final class Pseudonym {
  private static final int SEQUENCES = 1 << 16;
  private static final long LOCALLY_ADMINISTERED = 0x0200_0000_0000L;
  private static final long GROUP = 0x0100_0000_0000L;

  final long station;
  final MacAddress mac;
  final PathHistory path = new PathHistory();

  /** Absent for a station that has none. */
  final Optional<Ticket> ticket;

  /** Further tickets, for messages that the first does not permit. */
  final List<Ticket> companions = new ArrayList<>();

  final Stopwatch sinceCertificate;
  private final Stopwatch age;

  /** The part of its limits that it lasts for, so that nobody can tell when the next one begins. */
  private final double share;

  private int packets;
  private int events;

  Pseudonym(Context context, Optional<Ticket> ticket) {
    RandomGenerator random = context.random();
    this.ticket = ticket;
    station = random.nextLong(1, 1L << 32);
    mac = new MacAddress((random.nextLong(1L << 48) & ~GROUP) | LOCALLY_ADMINISTERED);
    packets = random.nextInt(SEQUENCES);
    events = random.nextInt(SEQUENCES);
    share = random.nextDouble(0.75, 1);
    age = Stopwatch.started(context.clock());
    sinceCertificate = new Stopwatch(context.clock());
  }

  /** The GeoNetworking sequence number. */
  int nextPacket() {
    packets = (packets + 1) % SEQUENCES;
    return packets;
  }

  ActionId nextAction() {
    events = (events + 1) % SEQUENCES;
    return new ActionId(station, events);
  }

  Stream<Ticket> tickets() {
    return Stream.concat(ticket.stream(), companions.stream());
  }

  boolean signsAs(CertificateId id) {
    return tickets().anyMatch(own -> own.id().equals(id));
  }

  boolean wornOut(MessagingSettings settings) {
    return reached(age.seconds(), settings.pseudonymLifetime())
        || reached(path.travelled(), settings.pseudonymDistance());
  }

  private boolean reached(double value, double limit) {
    return limit > 0 && value >= limit * share;
  }
}
