package org.wayguard.securitydaemon;

/** A certificate with its key decompressed and its chain checked. */
record Signer(SignerCertificate certificate, VerificationKey key, Chain chain) {
  static Signer of(SignerCertificate certificate, TrustStore trust) {
    return new Signer(
        certificate,
        VerificationKey.of(certificate),
        certificate instanceof Certificate current ? trust.chainOf(current) : Chain.LEGACY);
  }
}
