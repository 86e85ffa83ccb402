package org.wayguard.securitydaemon;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.Permission;
import org.wayguard.api.time.ItsTime;

/**
 * A signer's certificate and its issuers, with all that can be settled before a message arrives.
 *
 * @param path the signer's certificate first, then each issuer that is at hand
 * @param defect a revocation or a bad link
 * @param gap why the path does not end at a root
 */
record Chain(List<Certificate> path, Optional<Refusal> defect, Optional<Refusal> gap) {
  /** European chains have three certificates. IEEE 1609.2 asks for support of eight. */
  static final int MAX_LENGTH = 8;

  /** The chain of any certificate of TS 103 097 v1.2.1. */
  static final Chain LEGACY =
      new Chain(
          List.of(),
          Refusal.of(
              CertificateStatus.UNKNOWN_ISSUER,
              "the chain of a TS 103 097 v1.2.1 certificate is not checked, so it is never trusted"),
          Optional.empty());

  /** The gravest reason not to trust the certificate for one message. */
  Optional<Refusal> refusal(HeaderInfo header, Envelope.Claim claim) {
    return defect
        .or(() -> expiry(header.generationTime().orElseGet(() -> ItsTime.micros(claim.received()))))
        .or(() -> missingPermission(header.itsAid(), claim.permission()))
        .or(() -> outsideRegion(header.generationLocation().or(claim::position)))
        .or(() -> gap);
  }

  private Optional<Refusal> expiry(long time) {
    for (Certificate certificate : path) {
      Validity validity = certificate.body().validity();
      if (!validity.contains(time)) {
        boolean inMillis = time < Long.MAX_VALUE / 1000 && validity.contains(time * 1000);
        return Refusal.of(
            CertificateStatus.EXPIRED,
            "generated at "
                + ItsTime.ofMicros(time)
                + ", but "
                + certificate
                + " is valid "
                + validity
                + (inMillis ? "; the sender seems to count milliseconds, not microseconds" : ""));
      }
    }
    return Optional.empty();
  }

  private Optional<Refusal> missingPermission(long signedFor, Optional<Permission> content) {
    Permission needed = content.orElseGet(() -> Permission.of(signedFor));
    if (needed.itsAid() != signedFor) {
      return notPermitted(
          "signed for ITS-AID " + signedFor + ", but the content needs " + needed.itsAid());
    }
    Certificate signer = path.get(0);
    if (signer.grants(needed)) {
      return Optional.empty();
    }
    return notPermitted(
        "the content needs ITS-AID "
            + new AppPermission(signedFor, needed.ssp(), true)
            + ", but "
            + signer
            + " has "
            + signer.body().appPermissions());
  }

  private Optional<Refusal> outsideRegion(Optional<Position> position) {
    for (Certificate certificate : path) {
      Region region = certificate.body().region();
      if (position.isEmpty() && region.needsPosition()) {
        return notPermitted(certificate + " is bound to a region, and the message has no position");
      }
      if (position.isPresent() && !region.contains(position.get())) {
        return notPermitted(
            position.get().latitude()
                + ", "
                + position.get().longitude()
                + " is outside the region of "
                + certificate);
      }
    }
    return Optional.empty();
  }

  private static Optional<Refusal> notPermitted(String detail) {
    return Refusal.of(CertificateStatus.NOT_PERMITTED, detail);
  }
}
