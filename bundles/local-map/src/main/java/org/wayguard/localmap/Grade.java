package org.wayguard.localmap;

import java.util.Optional;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;

/**
 * How good a message is, from best to worst. Each value of {@code map.actOn} admits down to one.
 */
enum Grade {
  TRUSTED,
  /** The signature holds, under a certificate whose only flaw is that its root is not ours. */
  SIGNED,
  /** Anyone may have sent it. */
  PLAUSIBLE,
  ERRONEOUS;

  static Grade of(MapEntry<?> entry) {
    Authentication mark = entry.authentication();
    if (entry.verdict() == Verdict.ERRONEOUS) {
      return ERRONEOUS;
    } else if (mark.trusted()) {
      return TRUSTED;
    }
    return mark.signature() == SignatureStatus.VALID
            && mark.certificate().equals(Optional.of(CertificateStatus.UNKNOWN_ISSUER))
        ? SIGNED
        : PLAUSIBLE;
  }

  static Grade worstAdmitted(String actOn) {
    return switch (actOn) {
      case "signed" -> SIGNED;
      case "plausible" -> PLAUSIBLE;
      case "everything" -> ERRONEOUS;
      default -> TRUSTED;
    };
  }

  boolean atLeast(Grade other) {
    return compareTo(other) <= 0;
  }
}
