package org.wayguard.messaging;

import java.lang.System.Logger.Level;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;

/** Signs by the profiles of ETSI TS 103 097, 7.1, and trades certificates with the neighbours. */
final class Signing {
  private static final System.Logger LOG = System.getLogger(Signing.class.getName());

  /**
   * Seconds between two CAMs with the certificate: one, less a margin so that at 1 Hz each has it.
   */
  private static final double CERTIFICATE_INTERVAL = 0.95;

  /**
   * The most certificates that one CAM asks for. Others are asked for when their signers are heard
   * again.
   */
  private static final int MAX_REQUESTS = 8;

  /** What follows the basic header. */
  record Body(Bytes bytes, boolean secured) {}

  private final Context context;
  private final Pseudonyms pseudonyms;
  private final ExpiringTable<CertificateId, Boolean> signers;
  private final Set<Integer> wanted = new LinkedHashSet<>();
  private final Set<Long> unpermitted = new TreeSet<>();

  Signing(Context context, Pseudonyms pseudonyms) {
    this.context = context;
    this.pseudonyms = pseudonyms;
    signers = new ExpiringTable<>(context.clock(), LocationTable.CAPACITY, LocationTable.LIFETIME);
  }

  /** Follows each packet of another station. */
  void heard(Judgement judgement) {
    SignatureStatus signature = judgement.authentication().signature();
    Optional<CertificateId> signer = judgement.authentication().signer();
    // Two strangers cannot verify each other's first request, so an unknown signer is answered too.
    if (signer.isEmpty()
        || (signature != SignatureStatus.VALID && signature != SignatureStatus.UNKNOWN_SIGNER)) {
      return;
    }
    if (signature == SignatureStatus.VALID) {
      wanted.remove(signer.get().shortForm());
    } else if (wanted.size() < MAX_REQUESTS) {
      wanted.add(signer.get().shortForm());
    }
    Pseudonym own = pseudonyms.current();
    List<Integer> requests = judgement.reception().requestedCertificates();
    if (signers.put(signer.get(), true)
        || (!requests.isEmpty()
            && own.tickets().anyMatch(ticket -> requests.contains(ticket.id().shortForm())))) {
      own.sinceCertificate.clear();
    }
  }

  boolean canSend(Permission needed) {
    return context.settings().allowUnsigned() || pseudonyms.ticketFor(needed).isPresent();
  }

  /** Secures a packet; nothing if no ticket permits it and it may not go unsigned. */
  Optional<Body> secure(Bytes packet, Permission needed, Position here) {
    Optional<Ticket> ticket = pseudonyms.ticketFor(needed);
    if (ticket.isEmpty() && !context.settings().allowUnsigned()) {
      context.count(Count.NO_TICKET);
      if (unpermitted.add(needed.itsAid())) {
        LOG.log(
            Level.WARNING,
            "no valid ticket permits ITS-AID "
                + needed.itsAid()
                + ", so its messages are not sent");
      }
      return Optional.empty();
    }
    if (unpermitted.remove(needed.itsAid())) {
      LOG.log(Level.INFO, "messages of ITS-AID " + needed.itsAid() + " are sent again");
    }
    return Optional.of(
        ticket
            .map(own -> new Body(sign(own, packet, needed.itsAid(), here), true))
            .orElse(new Body(packet, false)));
  }

  /** The ITS-AIDs whose last message found no ticket. */
  List<Long> unpermitted() {
    return List.copyOf(unpermitted);
  }

  private Bytes sign(Ticket ticket, Bytes packet, long itsAid, Position here) {
    boolean withCertificate = true;
    List<Integer> requests = List.of();
    if (itsAid == Permission.CAM) {
      Stopwatch since = pseudonyms.current().sinceCertificate;
      withCertificate = since.seconds() >= CERTIFICATE_INTERVAL;
      if (withCertificate) {
        since.restart();
      }
      requests = List.copyOf(wanted);
      wanted.clear();
    }
    Optional<Position> location = itsAid == Permission.DENM ? Optional.of(here) : Optional.empty();
    return context
        .parts()
        .require(SecurityDaemon.class)
        .sign(
            ticket,
            new SigningRequest(
                packet, itsAid, context.clock().now(), location, withCertificate, requests));
  }
}
