package org.wayguard.messaging;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.Ticket;

/** Chooses among the tickets at hand. */
final class Wallet {
  private static final Permission CAM = Permission.of(Permission.CAM);
  private static final Permission DENM = Permission.of(Permission.DENM);

  private final Context context;

  /**
   * In the order in which they are taken: at random, and then the one that was longest off the air.
   */
  private final Map<CertificateId, Ticket> tickets = new LinkedHashMap<>();

  private Optional<TicketStock> stock = Optional.empty();

  Wallet(Context context) {
    this.context = context;
  }

  /** Whether the ticket has the application, and each bit of the SSP after its version octet. */
  static boolean permits(Ticket ticket, Permission needed) {
    Bytes bits = needed.ssp();
    return ticket.permissions().stream()
        .filter(held -> held.itsAid() == needed.itsAid())
        .map(Permission::ssp)
        .anyMatch(
            held ->
                IntStream.range(1, bits.length())
                    .allMatch(
                        i ->
                            bits.u8(i) == 0
                                || (i < held.length() && (held.u8(i) & bits.u8(i)) == bits.u8(i))));
  }

  void fill(TicketStock next) {
    List<Ticket> known = List.copyOf(tickets.values());
    List<Ticket> added = new ArrayList<>(next.tickets());
    added.removeIf(ticket -> tickets.containsKey(ticket.id()));
    Collections.shuffle(added, new Random(context.random().nextLong()));
    Set<Ticket> kept = new HashSet<>(next.tickets());
    tickets.clear();
    Stream.concat(added.stream(), known.stream().filter(kept::contains))
        .forEach(ticket -> tickets.put(ticket.id(), ticket));
    stock = Optional.of(next);
  }

  boolean filled() {
    return stock.isPresent();
  }

  /** Whether it is still at hand, and valid now. */
  boolean usable(Ticket ticket) {
    Instant now = context.clock().now();
    return tickets.containsKey(ticket.id())
        && !now.isBefore(ticket.validFrom())
        && now.isBefore(ticket.validUntil());
  }

  /**
   * Claims the ticket for a new pseudonym, if possible one that permits both CAMs and DENMs.
   *
   * @param needed whether one that another station holds is better than none
   */
  Optional<Ticket> takeMain(Predicate<Ticket> allowed, boolean needed) {
    Predicate<Ticket> cams = allowed.and(ticket -> permits(ticket, CAM));
    Predicate<Ticket> denms = allowed.and(ticket -> permits(ticket, DENM));
    return take(cams.and(denms), false).or(() -> take(cams, needed)).or(() -> take(denms, needed));
  }

  /** Claims a usable ticket of a kind; {@code needed} as for {@link #takeMain}. */
  Optional<Ticket> take(Predicate<Ticket> kind, boolean needed) {
    List<Ticket> fit = tickets.values().stream().filter(this::usable).filter(kind).toList();
    for (Ticket ticket : fit) {
      if (claim(ticket)) {
        return Optional.of(ticket);
      }
    }
    return fit.stream().findFirst().filter(any -> needed);
  }

  boolean claim(Ticket ticket) {
    return stock.isPresent() && stock.get().claims().claim(ticket.id());
  }

  void release(Ticket ticket) {
    stock.ifPresent(current -> current.claims().release(ticket.id()));
    wasOnAir(ticket.id());
  }

  /** Puts a ticket last in line, whoever has signed with it. */
  void wasOnAir(CertificateId id) {
    Ticket ticket = tickets.remove(id);
    if (ticket != null) {
      tickets.put(id, ticket);
    }
  }

  /** Why {@link #takeMain} finds nothing. */
  String whyNone() {
    return tickets.isEmpty()
        ? problem().orElse("the tickets have not been read yet")
        : "none of the "
            + tickets.size()
            + " tickets is valid now and permits CAMs or DENMs; see 'wayguard pki show'";
  }

  Fields status() {
    return Fields.of("count", tickets.size())
        .and("valid", tickets.values().stream().filter(this::usable).count())
        .and("problem", problem());
  }

  private Optional<String> problem() {
    return stock.flatMap(TicketStock::problem);
  }
}
