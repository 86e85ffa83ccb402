package org.wayguard.thresholdchecks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Track;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Denm;
import org.wayguard.api.time.Seconds;
import org.wayguard.thresholdchecks.Memory.Newest;

/** Finds messages that only repeat the past: duplicates, replays, and CAMs out of order. */
final class Repeats {
  private static final String REPLAYED = "replayed";
  private static final String REORDERED = "reordered";

  /** Seconds for which a sender's newest CAM binds it, however far its clock has stepped back. */
  private static final double MEMORY = 60;

  /** The longest interval between a living sender's CAMs, with one of them lost. */
  private static final double SILENCE = 2;

  private final double duplicateWindow;
  private final double reorderWindow;

  Repeats(ThresholdSettings settings) {
    duplicateWindow = settings.duplicateWindow();
    reorderWindow = settings.reorderWindow();
  }

  /** The earlier message of which this one is an exact copy. */
  static Optional<Judged> original(Observation observation, Track track) {
    for (Judged past : track.alike(observation)) {
      if (same(past.observation(), observation)) {
        return Optional.of(past);
      }
    }
    return Optional.empty();
  }

  /** Anyone can turn an ECDSA signature into a second valid one, so the content counts too. */
  private static boolean same(Observation earlier, Observation later) {
    return earlier.fingerprint() == later.fingerprint()
        || (later.signed().isPresent()
            && later.signed().equals(earlier.signed())
            && later.message().getClass() == earlier.message().getClass()
            && later.message().motion().equals(earlier.message().motion())
            && (later.message() instanceof Denm denm
                ? denm.withPath(List.of()).equals(((Denm) earlier.message()).withPath(List.of()))
                : later.message().time().equals(earlier.message().time())));
  }

  /**
   * Judges an exact copy.
   *
   * @param untimely why its time does not hold now
   * @return absent if it may as well be a new message
   */
  Optional<Finding> judgeCopy(Observation copy, Judged original, Optional<Reason> untimely) {
    double delay = Seconds.between(original.observation().received(), copy.received());
    boolean cam = copy.message() instanceof Cam;
    if (Math.abs(delay) <= duplicateWindow || (!cam && untimely.isEmpty())) {
      List<Reason> reasons = new ArrayList<>(original.reasons());
      // Whole channels are heard twice, so this text is joined and not formatted.
      reasons.add(
          new Reason(
              "duplicate",
              "a copy of the message heard "
                  + Math.round(delay * 1e3)
                  + " ms before"
                  + (cam ? " (threshold.duplicateWindow)" : "")));
      return Optional.of(Finding.of(original.verdict(), reasons).asCopy());
    }
    if (Stamps.of(copy).isEmpty()) {
      return Optional.empty(); // Without a position or a signature, all its CAMs look alike.
    }
    List<Reason> reasons = new ArrayList<>();
    untimely.ifPresent(reasons::add);
    if (cam) {
      reasons.add(
          Reason.of(
              REPLAYED,
              "a copy of the CAM heard %.3f s before, over %.3f s (threshold.duplicateWindow)",
              delay,
              duplicateWindow));
    }
    return Optional.of(Finding.of(Verdict.ERRONEOUS, reasons).asCopy());
  }

  /**
   * The sender's newest timely CAM, while that binds it. The history is asked first, since it also
   * holds CAMs that a later stage rejected; but replayed DENMs can crowd them all out of it.
   */
  static Optional<Newest> newest(Observation cam, List<Judged> history, Optional<Newest> kept) {
    return inHistory(cam, history)
        .or(() -> kept.filter(it -> placed(cam)))
        .filter(it -> it.ago(cam) <= MEMORY);
  }

  private static Optional<Newest> inHistory(Observation cam, List<Judged> history) {
    for (int i = history.size() - 1; i >= 0; i--) {
      Judged judged = history.get(i);
      if (judged.observation().message() instanceof Cam
          && placed(judged.observation()) == placed(cam)
          && !Freshness.untimely(judged)
          && (judged.reasons().isEmpty() || !judged.because(REORDERED))) {
        return Newest.of(judged.observation());
      }
    }
    return Optional.empty();
  }

  /** A CAM with a position is dated earlier than one without, so the two are not compared. */
  static boolean placed(Observation cam) {
    return cam.message().motion().position().isPresent();
  }

  /** Whether the sender has stopped sending on the clock of its {@code newest} CAM. */
  static boolean fellSilent(Newest newest, Observation observation) {
    return newest.ago(observation) > SILENCE;
  }

  /** Whether a CAM that is so many seconds behind the newest may just have been overtaken. */
  boolean mild(double behind) {
    return behind <= reorderWindow;
  }

  Reason reordered(double behind) {
    return Reason.of(
        REORDERED,
        "dated %.3f s before the sender's newest CAM, within %.2f s (threshold.reorderWindow)",
        behind,
        reorderWindow);
  }

  Reason replayed(double behind) {
    return Reason.of(
        REPLAYED,
        "dated %.3f s before the sender's newest CAM, and too late to be reordered within %.2f s (threshold.reorderWindow)",
        behind,
        reorderWindow);
  }
}
