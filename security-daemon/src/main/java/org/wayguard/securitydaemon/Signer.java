package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;

/**
 * A certificate with its key ready and its chain checked.
 *
 * @param usual the result for a valid message of which nothing is refused but what every message
 *     is. The station keeps each sender's latest results, so they are all this one object
 */
record Signer(
    SignerCertificate certificate, VerificationKey key, Chain chain, Authentication usual) {
  static Signer of(SignerCertificate certificate, TrustStore trust) {
    Chain chain =
        certificate instanceof Certificate current ? trust.chainOf(current) : Chain.LEGACY;
    return new Signer(
        certificate, trust.keyOf(certificate), chain, valid(certificate, chain.gap()));
  }

  /** The result for a message whose signature holds. */
  Authentication valid(Optional<Refusal> refusal) {
    return statusOf(refusal) == statusOf(chain.gap())
            && refusal.map(Refusal::detail).equals(usual.detail())
        ? usual
        : valid(certificate, refusal);
  }

  Authentication invalid(Optional<Refusal> refusal) {
    return result(
        certificate,
        SignatureStatus.INVALID,
        refusal,
        Optional.of("the signature does not fit the message and its certificate"));
  }

  private static Authentication valid(SignerCertificate certificate, Optional<Refusal> refusal) {
    return result(certificate, SignatureStatus.VALID, refusal, refusal.map(Refusal::detail));
  }

  private static Authentication result(
      SignerCertificate certificate,
      SignatureStatus signature,
      Optional<Refusal> refusal,
      Optional<String> detail) {
    return new Authentication(
        signature,
        Optional.of(statusOf(refusal)),
        Optional.of(certificate.id()),
        certificate.issuer(),
        detail);
  }

  private static CertificateStatus statusOf(Optional<Refusal> refusal) {
    return refusal.isPresent() ? refusal.get().status() : CertificateStatus.TRUSTED;
  }
}
