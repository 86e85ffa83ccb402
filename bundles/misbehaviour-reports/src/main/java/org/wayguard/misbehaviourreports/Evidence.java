package org.wayguard.misbehaviourreports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wayguard.api.check.Sender;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.recency.RecencyTable;

/** Each sender's latest frames, and for each certificate a frame that carried it. */
final class Evidence {
  /** Bytes: the largest frame of IEEE 802.11, with room for a capture's radio header. */
  private static final int LARGEST = 2560;

  /** Seconds; the station has forgotten a track by then. */
  private static final double OLDEST = 60;

  /**
   * Bytes that an untrusted sender's frames may have on average: a CAM with path and certificate.
   */
  private static final int UNTRUSTED_MEAN = 512;

  private final Supplier<Optional<SecurityDaemon>> daemon;
  private final RecencyTable<Sender, List<Frame>> latest = new RecencyTable<>();
  private final RecencyTable<CertificateId, Frame> carriers = new RecencyTable<>();
  private long prunedSecond = Long.MIN_VALUE;

  Evidence(Supplier<Optional<SecurityDaemon>> daemon) {
    this.daemon = daemon;
  }

  /**
   * Notes a frame of any kind, if it is the first with a valid signature to carry its certificate.
   */
  void noteCertificate(Judgement judgement, int bound) {
    Authentication mark = judgement.authentication();
    if (mark.signature() == SignatureStatus.VALID
        && mark.signer().isPresent()
        && judgement.arrival() instanceof Frame frame) {
      CertificateId signer = mark.signer().get();
      Frame carrier = carriers.get(signer).orElse(null);
      if (carrier != null || (frame.bytes().length() <= LARGEST && carriesCertificate(judgement))) {
        carriers.put(signer, carrier == null ? frame : carrier, mark.trusted(), bound);
      }
    }
  }

  /** Notes a frame as the latest of its sender, keeping {@code count} of them. */
  void note(Sender sender, Judgement judgement, int count, int bound) {
    if (judgement.arrival() instanceof Frame frame && frame.bytes().length() <= LARGEST) {
      List<Frame> old = latest.get(sender).orElse(List.of());
      boolean trusted = judgement.authentication().trusted();
      int most = Math.min(old.size(), count - 1);
      int kept =
          trusted ? most : fitting(old, most, count * UNTRUSTED_MEAN - frame.bytes().length());
      Frame[] frames = old.subList(old.size() - kept, old.size()).toArray(new Frame[kept + 1]);
      frames[kept] = frame;
      latest.put(sender, List.of(frames), trusted, bound);
      if (frame.time().getEpochSecond() != prunedSecond) {
        prunedSecond = frame.time().getEpochSecond();
        latest.prune(
            gone -> Seconds.between(gone.get(gone.size() - 1).time(), frame.time()) > OLDEST);
      }
    }
  }

  /** How many of the last frames, up to {@code most}, fit into so many bytes. */
  private static int fitting(List<Frame> frames, int most, int bytes) {
    int room = bytes;
    for (int kept = 0; kept < most; kept++) {
      room -= frames.get(frames.size() - 1 - kept).bytes().length();
      if (room < 0) {
        return kept;
      }
    }
    return most;
  }

  /**
   * The certificate's carrier, the frames noted so far and the offending one; none for a trace row.
   */
  List<Frame> against(Sender sender, Judgement offence) {
    if (!(offence.arrival() instanceof Frame offending)) {
      return List.of();
    }
    List<Frame> frames = new ArrayList<>(latest.get(sender).orElse(List.of()));
    frames.removeIf(frame -> Math.abs(Seconds.between(frame.time(), offending.time())) > OLDEST);
    frames.add(offending);
    sender
        .signer()
        .flatMap(carriers::get)
        .filter(carrier -> !frames.contains(carrier))
        .ifPresent(carrier -> frames.add(0, carrier));
    return frames;
  }

  int senders() {
    return latest.size();
  }

  List<?> snapshot() {
    return List.of(latest.snapshot(), carriers.snapshot());
  }

  void restore(List<?> snapshot) {
    latest.restore(snapshot.get(0));
    carriers.restore(snapshot.get(1));
  }

  private boolean carriesCertificate(Judgement judgement) {
    Optional<SecurityDaemon> security = daemon.get();
    Optional<Hop> hop = judgement.reception().hop();
    try {
      return security.isPresent()
          && hop.isPresent()
          && security
              .get()
              .verifier(TrustMaterial.NONE)
              .open(hop.get().body())
              .certificate()
              .isPresent();
    } catch (BadInputException | MalformedException e) {
      // The daemon was swapped for one that cannot read it; the next frame is tried.
      return false;
    }
  }
}
