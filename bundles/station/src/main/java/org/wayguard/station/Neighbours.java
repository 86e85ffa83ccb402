package org.wayguard.station;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Message;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.PositionVector;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/**
 * The nearest trusted senders, whose frames go first in an overload.
 *
 * <p>A frame is recognised by its link address, which costs nothing and which anybody can forge. So
 * an address has credit: each frame under it spends one, and only a fresh, plausible message that
 * its owner has signed earns more. A forger can use up one neighbour's credit, and cannot get at
 * the others'.
 */
final class Neighbours {
  /** What a frame's link address says of it. */
  enum Standing {
    NEIGHBOUR,
    /** It has a neighbour's address, and that has no credit left. */
    OVERDRAWN,
    STRANGER
  }

  /** A full channel holds 270 senders at 10 Hz. */
  static final int SEATS = 300;

  /** One for the next message, and one for a frame that earns nothing, such as a forwarded one. */
  static final int EARNED = 2;

  /** Covers a neighbour's frames that are still queued, at 10 Hz for over a second. */
  static final int MAX_CREDIT = 16;

  /**
   * Seconds between a signer's earnings: so 40 frames a second, which is the most that DCC allows.
   */
  private static final double MIN_INTERVAL = 0.05;

  /** Three CAMs at the lowest rate. */
  private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

  /** Where an Ethernet header has its source, and the length of an address. */
  private static final int ADDRESS = 6;

  private static final class Seat {
    final CertificateId signer;
    long address;
    int credit;
    double distance;
    long heard;
    Instant earned = Instant.EPOCH;

    Seat(CertificateId signer) {
      this.signer = signer;
    }
  }

  /** Keys are comparable, so ids with one hash code cannot slow these down. */
  private final Map<Long, Seat> bySigner = new HashMap<>();

  private final Map<Long, Seat> byAddress = new HashMap<>();
  private Optional<Position> here = Optional.empty();

  /** Spends the credit for an arrival, if there is some. */
  Standing charge(Arrival arrival) {
    Seat seat =
        arrival instanceof Frame frame
                && frame.linkType() == Frame.ETHERNET
                && frame.bytes().length() >= 2 * ADDRESS
            ? byAddress.get(frame.bytes().unsigned(ADDRESS, ADDRESS))
            : null;
    if (seat == null) {
      return Standing.STRANGER;
    } else if (seat.credit == 0) {
      return Standing.OVERDRAWN;
    }
    seat.credit--;
    return Standing.NEIGHBOUR;
  }

  void locate(EgoState ego) {
    here = ego.motion().position();
  }

  /** Credits the address within the signature, so that whoever repeats a frame gains nothing. */
  void learn(Judgement judgement, long nanos) {
    if (!judgement.authentication().trusted()
        || judgement.copy()
        || judgement.verdict().orElse(Verdict.ERRONEOUS) == Verdict.ERRONEOUS) {
      return;
    }
    Optional<PositionVector> source = judgement.reception().packet().flatMap(Packet::source);
    Optional<CertificateId> signer = judgement.authentication().signer();
    if (source.isEmpty() || signer.isEmpty()) {
      return;
    }
    double distance =
        here.flatMap(ego -> source.get().position().map(ego::distanceTo))
            .orElse(Double.POSITIVE_INFINITY);
    Seat seat = bySigner.get(signer.get().bits());
    if (seat == null) {
      if (bySigner.size() == SEATS && !vacate(distance, nanos)) {
        return;
      }
      seat = new Seat(signer.get());
      bySigner.put(signer.get().bits(), seat);
    }
    // A signer has one address at a time, however many it claims.
    byAddress.remove(seat.address, seat);
    seat.address = source.get().address().mac().bits();
    byAddress.put(seat.address, seat);
    seat.distance = distance;
    seat.heard = nanos;
    Instant sent = judgement.message().flatMap(Message::time).orElse(judgement.time());
    if (Math.abs(Seconds.between(seat.earned, sent)) >= MIN_INTERVAL) {
      seat.earned = sent;
      seat.credit = Math.min(MAX_CREDIT, seat.credit + EARNED);
    }
  }

  /** Frees the seat of one who has fallen silent, or else of the farthest beyond this distance. */
  private boolean vacate(double distance, long nanos) {
    Seat leaving = null;
    double farthest = distance;
    for (Seat seat : bySigner.values()) {
      if (nanos - seat.heard > SILENCE_NANOS) {
        leaving = seat;
        break;
      } else if (seat.distance > farthest) {
        leaving = seat;
        farthest = seat.distance;
      }
    }
    if (leaving == null) {
      return false;
    }
    bySigner.remove(leaving.signer.bits());
    byAddress.remove(leaving.address, leaving);
    return true;
  }
}
