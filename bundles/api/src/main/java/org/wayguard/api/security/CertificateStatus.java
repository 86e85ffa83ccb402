package org.wayguard.api.security;

/** What the signer's certificate is worth for one message. */
public enum CertificateStatus {
  TRUSTED,
  /** The chain does not reach a configured root. */
  UNKNOWN_ISSUER,
  /** A link of the chain has a wrong signature, or grants more than its issuer may. */
  BAD_CHAIN,
  /** The message was generated outside the validity period of a certificate in the chain. */
  EXPIRED,
  REVOKED,
  /** The certificate does not cover the application, the content or the place. */
  NOT_PERMITTED
}
