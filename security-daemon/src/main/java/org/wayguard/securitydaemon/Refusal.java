package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.security.CertificateStatus;

/** Why a certificate is not trusted for a message. */
record Refusal(CertificateStatus status, String detail) {
  static Optional<Refusal> of(CertificateStatus status, String detail) {
    return Optional.of(new Refusal(status, detail));
  }
}
