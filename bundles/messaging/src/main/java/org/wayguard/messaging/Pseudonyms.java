package org.wayguard.messaging;

import java.util.Optional;
import java.util.function.Predicate;
import org.wayguard.api.network.MacAddress;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.Ticket;

/** The station's pseudonym, and when it changes. */
final class Pseudonyms {
  /** Seconds between two searches for a ticket that has not been found. */
  private static final double SEARCH_INTERVAL = 1;

  /** Seconds between two changes that others cause, so that nobody can use up the tickets. */
  private static final double CONFLICT_INTERVAL = 10;

  private final Context context;
  private final Wallet wallet;
  private final Stopwatch sinceSearch;
  private final Stopwatch sinceConflict;

  /** Earlier addresses, for as long as a packet of theirs can come back. */
  private final ExpiringTable<MacAddress, Boolean> former;

  private Pseudonym current;
  private boolean ticketShared;

  Pseudonyms(Context context, Wallet wallet) {
    this.context = context;
    this.wallet = wallet;
    sinceSearch = new Stopwatch(context.clock());
    sinceConflict = new Stopwatch(context.clock());
    former = new ExpiringTable<>(context.clock(), 1024, Forwarder.MAX_LIFETIME);
    current = new Pseudonym(context, Optional.empty());
  }

  Pseudonym current() {
    return current;
  }

  boolean isOrWasOurs(MacAddress mac) {
    return mac.equals(current.mac) || former.get(mac).isPresent();
  }

  void restock(TicketStock stock) {
    wallet.fill(stock);
    current.tickets().forEach(wallet::claim);
    sinceSearch.clear();
  }

  /**
   * Changes the pseudonym if that is due.
   *
   * @param held whether an event of this station is active, whose actionID names the pseudonym.
   *     Only the loss of the ticket overrides that
   */
  void maintain(boolean held) {
    if (current.ticket.isPresent() && !wallet.usable(current.ticket.get())) {
      change(another(true));
      return;
    }
    boolean signing = current.ticket.isPresent();
    boolean due = !held && (ticketShared || current.wornOut(context.settings()));
    boolean lacking = !signing && !(held && context.settings().allowUnsigned());
    if ((due || lacking) && sinceSearch.seconds() >= SEARCH_INTERVAL) {
      sinceSearch.restart();
      Optional<Ticket> next = another(!signing);
      // New addresses under the old certificate would hide nothing.
      if (next.isPresent() || (due && !signing && context.settings().allowUnsigned())) {
        change(next);
      }
    }
  }

  /** Another station has this one's address (duplicate address detection). */
  void addressTaken() {
    context.count(Count.ADDRESS_CONFLICTS);
    if (mayYield()) {
      change(another(false).or(() -> current.ticket));
    }
  }

  /**
   * Another station has just signed with this ticket, which it may have from a copy of the same
   * folder.
   */
  void heardSigning(CertificateId signer) {
    wallet.wasOnAir(signer);
    if (current.ticket.filter(own -> own.id().equals(signer)).isPresent() && mayYield()) {
      ticketShared = true;
    }
  }

  /** A ticket of this pseudonym that is valid now and permits a message. */
  Optional<Ticket> ticketFor(Permission needed) {
    if (current.ticket.filter(wallet::usable).isEmpty()) {
      return Optional.empty();
    }
    Predicate<Ticket> permitting = ticket -> Wallet.permits(ticket, needed);
    Optional<Ticket> found =
        current.tickets().filter(wallet::usable).filter(permitting).findFirst();
    if (found.isEmpty()) {
      found = wallet.take(permitting, true);
      found.ifPresent(current.companions::add);
    }
    return found;
  }

  private boolean mayYield() {
    boolean may = sinceConflict.seconds() >= CONFLICT_INTERVAL;
    if (may) {
      sinceConflict.restart();
    }
    return may;
  }

  private Optional<Ticket> another(boolean needed) {
    // A companion has been on the air under the old addresses, so it comes last.
    return wallet
        .takeMain(ticket -> !current.signsAs(ticket.id()), needed)
        .or(() -> needed ? wallet.takeMain(any -> true, true) : Optional.empty());
  }

  private void change(Optional<Ticket> next) {
    if (current.ticket.isPresent() || context.settings().allowUnsigned()) {
      context.count(Count.CHANGES);
    }
    current.tickets().filter(ticket -> !next.equals(Optional.of(ticket))).forEach(wallet::release);
    former.put(current.mac, true);
    current = new Pseudonym(context, next);
    ticketShared = false;
  }
}
