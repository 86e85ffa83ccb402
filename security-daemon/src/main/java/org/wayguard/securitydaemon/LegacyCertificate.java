package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/** A certificate of ETSI TS 103 097 v1.2.1, read just far enough to check a message. */
record LegacyCertificate(
    Bytes encoded, CertificateId id, Optional<CertificateId> issuer, Optional<PublicKey> key)
    implements SignerCertificate {
  static final int VERSION = 2;

  static LegacyCertificate read(CoerReader in) throws MalformedException {
    return in.atMost(MAX_LENGTH, "certificate", LegacyCertificate::readFields);
  }

  private static LegacyCertificate readFields(CoerReader in) throws MalformedException {
    int start = in.position();
    in.expect(VERSION, "certificate.version");
    String signerInfo = "certificate.signer_info";
    Optional<CertificateId> issuer = LegacyReader.digest(in, in.u8(signerInfo), signerInfo);
    in.skip(1, "certificate.subject_type");
    LegacyReader.vector(in, "certificate.subject_name");
    Optional<PublicKey> key = key(LegacyReader.vector(in, "certificate.subject_attributes"));
    LegacyReader.vector(in, "certificate.validity_restrictions");
    Bytes unsigned = in.since(start);
    Optional<Signature> signature = LegacyReader.signature(in, "certificate.signature");
    Bytes encoded = in.since(start);
    if (signature.isPresent() && signature.get().r().form() != CurvePoint.X_ONLY) {
      // The id is that of the certificate with r as x-only.
      encoded =
          new CoerWriter()
              .octets(unsigned)
              .u8(LegacyReader.ECDSA_P256)
              .u8(CurvePoint.X_ONLY)
              .octets(signature.get().r().x())
              .octets(signature.get().s())
              .toBytes();
    }
    return new LegacyCertificate(
        encoded, HashAlgorithm.idOf(HashAlgorithm.SHA_256.hash(encoded)), issuer, key);
  }

  @Override
  public int version() {
    return VERSION;
  }

  @Override
  public byte[] signatureInput(Bytes data) {
    return HashAlgorithm.SHA_256.hash(data).toArray();
  }

  /** Attributes are sorted by type, so the verification key, type 0, comes first. */
  private static Optional<PublicKey> key(CoerReader attributes) throws MalformedException {
    String field = "certificate.verification_key";
    if (attributes.u8(field) != 0 || attributes.u8(field) != LegacyReader.ECDSA_P256) {
      return Optional.empty();
    }
    return Optional.of(new PublicKey(Curve.NIST_P256, LegacyReader.point(attributes, field)));
  }
}
