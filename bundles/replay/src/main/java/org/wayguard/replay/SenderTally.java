package org.wayguard.replay;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.MessageType;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.Values;

/** What the summary shows of one sender. */
final class SenderTally {
  /**
   * Whose line a message belongs on. One that came before its certificate joins the signer that it
   * names, but a forgery in that signer's name has a line of its own.
   */
  record Key(long station, Optional<CertificateId> signer, boolean forged) {
    static Key of(Message message, Authentication mark) {
      return new Key(message.station(), mark.signer(), mark.signature() == SignatureStatus.INVALID);
    }
  }

  static final List<String> COLUMNS =
      List.of(
          "station",
          "kind",
          "signer",
          "CAM",
          "DENM",
          "iCLCM",
          "other",
          "Hz",
          "signature",
          "certificate",
          "appr",
          "neut",
          "err",
          "max dev",
          "reasons");

  static final Comparator<SenderTally> WORST_FIRST =
      Comparator.<SenderTally>comparingLong(tally -> -tally.faults())
          .thenComparing(tally -> !tally.hasBadCertificate())
          .thenComparingDouble(tally -> -tally.maxDeviation)
          .thenComparingLong(tally -> -tally.types.total())
          .thenComparingLong(tally -> tally.key.station())
          .thenComparing(tally -> tally.key.toString());

  /** A longer silence means out of range, and says nothing about the sender's rate. */
  private static final double MAX_INTERVAL_SECONDS = 5;

  private final Key key;
  private final Counts<MessageType> types = new Counts<>();
  private final Counts<SignatureStatus> signatures = new Counts<>();
  private final Counts<CertificateStatus> certificates = new Counts<>();
  private final Counts<Verdict> verdicts = new Counts<>();
  private final Counts<String> reasons = new Counts<>();
  private final Set<String> rejectedFor = new HashSet<>();
  private StationType kind = StationType.UNKNOWN;
  private Instant lastCam = Instant.MIN;
  private long intervals;
  private double intervalSum;
  private double maxDeviation = -1;

  SenderTally(Key key) {
    this.key = key;
  }

  void add(Judgement judgement, Message message) {
    types.add(judgement.type());
    signatures.add(judgement.authentication().signature());
    judgement.authentication().certificate().ifPresent(certificates::add);
    judgement.verdict().ifPresent(verdicts::add);
    for (Reason reason : judgement.reasons()) {
      reasons.add(reason.code());
      if (judgement.verdict().equals(Optional.of(Verdict.ERRONEOUS))) {
        rejectedFor.add(reason.code());
      }
    }
    maxDeviation =
        Math.max(maxDeviation, judgement.measures().getOrDefault(Finding.DEVIATION, -1.0));
    if (message instanceof Cam cam) {
      kind = cam.stationType();
      if (!judgement.copy()) {
        timeCam(judgement.time());
      }
    } else if (message instanceof Denm denm && kind == StationType.UNKNOWN) {
      kind = denm.stationType();
    }
  }

  private void timeCam(Instant time) {
    double interval = Seconds.between(lastCam, time);
    if (interval >= 0 && interval <= MAX_INTERVAL_SECONDS) {
      intervals++;
      intervalSum += interval;
    }
    lastCam = time;
  }

  /** Erroneous messages; all of a forger's. */
  long faults() {
    return key.forged() ? types.total() : verdicts.of(Verdict.ERRONEOUS);
  }

  private boolean hasBadCertificate() {
    return certificates.of(CertificateStatus.TRUSTED)
            + certificates.of(CertificateStatus.UNKNOWN_ISSUER)
        < certificates.total();
  }

  /** Its cells; what does not apply is left out. */
  Map<String, Object> row() {
    Map<String, Object> row = new HashMap<>();
    row.put("station", key.station());
    if (kind != StationType.UNKNOWN) {
      row.put("kind", kindName());
    }
    key.signer().ifPresent(id -> row.put("signer", HexFormat.of().toHexDigits(id.shortForm(), 6)));
    Map.of(
            "CAM",
            MessageType.CAM,
            "DENM",
            MessageType.DENM,
            "iCLCM",
            MessageType.ICLCM,
            "other",
            MessageType.OTHER)
        .forEach(
            (name, type) -> {
              if (types.of(type) > 0) {
                row.put(name, types.of(type));
              }
            });
    if (intervalSum > 0) {
      row.put("Hz", Words.tenths(intervals / intervalSum));
    }
    row.put("signature", share(signatures, signatures.keys().get(0)));
    List<CertificateStatus> states = certificates.keys();
    if (!states.isEmpty()) {
      row.put("certificate", share(certificates, states.get(states.size() - 1)));
    }
    if (verdicts.total() > 0) {
      row.put("appr", verdicts.of(Verdict.APPROVED));
      row.put("neut", verdicts.of(Verdict.NEUTRAL));
      row.put("err", verdicts.of(Verdict.ERRONEOUS));
    }
    if (maxDeviation >= 0) {
      row.put("max dev", Words.metres(maxDeviation));
    }
    if (reasons.total() > 0) {
      row.put("reasons", topReasons());
    }
    return row;
  }

  private String kindName() {
    return switch (kind) {
      case PASSENGER_CAR -> "car";
      case ROAD_SIDE_UNIT -> "RSU";
      case SPECIAL_VEHICLE -> "special";
      case LIGHT_VRU_VEHICLE -> "light-VRU";
      default -> Values.code(kind);
    };
  }

  private static <S extends Enum<S>> String share(Counts<S> counts, S state) {
    boolean mixed = counts.keys().size() > 1;
    return Values.code(state)
        + (mixed ? " " + Words.percent(counts.of(state), counts.total()) : "");
  }

  /** The two most frequent, those behind a rejection first, and how many more there are. */
  private String topReasons() {
    List<String> codes = new ArrayList<>(reasons.mostFrequentFirst());
    codes.sort(Comparator.comparing(code -> !rejectedFor.contains(code)));
    int shown = Math.min(codes.size(), Math.min(2, Math.max(1, rejectedFor.size())));
    String more = codes.size() > shown ? " +" + (codes.size() - shown) : "";
    return String.join(", ", codes.subList(0, shown)) + more;
  }
}
