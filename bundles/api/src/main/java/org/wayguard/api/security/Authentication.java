package org.wayguard.api.security;

import java.util.Optional;

/**
 * The security daemon's mark on a message.
 *
 * @param certificate absent where no certificate is at hand
 * @param signer the certificate that the message names, whether or not the signature holds
 * @param detail in words, why the message is not trusted
 */
public record Authentication(
    SignatureStatus signature,
    Optional<CertificateStatus> certificate,
    Optional<CertificateId> signer,
    Optional<CertificateId> issuer,
    Optional<String> detail) {

  public static final Authentication UNSIGNED = of(SignatureStatus.UNSIGNED, Optional.empty());

  /** A result that was reached without a certificate. */
  public static Authentication of(SignatureStatus signature, Optional<CertificateId> signer) {
    return new Authentication(
        signature, Optional.empty(), signer, Optional.empty(), Optional.empty());
  }

  /** Whether the signature holds and its certificate is trusted. */
  public boolean trusted() {
    return signature == SignatureStatus.VALID
        && certificate.orElse(null) == CertificateStatus.TRUSTED;
  }
}
