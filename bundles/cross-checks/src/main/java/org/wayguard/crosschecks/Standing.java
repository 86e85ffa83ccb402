package org.wayguard.crosschecks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Judged;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sequel;
import org.wayguard.api.check.Track;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.SignatureStatus;

/** How credible a sender is, by its signature and by what became of its last message. */
final class Standing {
  /** The reason, also of the margin check, that keeps warnings from acting on a message. */
  static final String UNCONFIRMED = "unconfirmed";

  private Standing() {}

  /** 0 where anyone could have sent it, 1 for a valid signature, 2 under a trusted certificate. */
  static int proof(Observation observation) {
    Authentication mark = observation.authentication();
    return mark.trusted() ? 2 : mark.signature() == SignatureStatus.VALID ? 1 : 0;
  }

  static boolean rejected(Track track) {
    Judged last = last(track);
    return last != null && last.verdict() == Verdict.ERRONEOUS;
  }

  static boolean lastBecause(Track track, String code) {
    Judged last = last(track);
    return last != null && !last.reasons().isEmpty() && last.because(code);
  }

  /** A reason that leaves the verdict to the other stages. */
  static Finding remark(Reason reason) {
    return new Finding(
        Optional.empty(), List.of(reason), Map.of(), Optional.empty(), Sequel.PROCEED);
  }

  private static @Nullable Judged last(Track track) {
    List<Judged> history = track.history();
    return history.isEmpty() ? null : history.get(history.size() - 1);
  }
}
