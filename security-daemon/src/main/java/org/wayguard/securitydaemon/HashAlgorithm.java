package org.wayguard.securitydaemon;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/** The hash functions of IEEE 1609.2. The JDK's are used, since it has processor intrinsics. */
enum HashAlgorithm {
  SHA_256(0, "SHA-256"),
  SHA_384(1, "SHA-384");

  private final int code;
  private final String jcaName;

  HashAlgorithm(int code, String jcaName) {
    this.code = code;
    this.jcaName = jcaName;
  }

  /** Absent for an algorithm of a later edition. */
  static Optional<HashAlgorithm> read(CoerReader in, String field) throws MalformedException {
    return switch (in.enumerated(field)) {
      case 0 -> Optional.of(SHA_256);
      case 1 -> Optional.of(SHA_384);
      default -> Optional.empty();
    };
  }

  /** The {@code HashedId8} of a certificate with this hash. */
  static CertificateId idOf(Bytes hash) {
    return new CertificateId(hash.unsigned(hash.length() - Long.BYTES, Long.BYTES));
  }

  int code() {
    return code;
  }

  Bytes hash(Bytes data) {
    return Bytes.of(newDigest().digest(data.toArray()));
  }

  /** What ECDSA signs: H(H(data) ‖ H(signer's certificate)), IEEE 1609.2 clause 5.3.1. */
  byte[] signatureInput(Bytes data, Bytes signerHash) {
    MessageDigest digest = newDigest();
    digest.update(digest.digest(data.toArray()));
    return digest.digest(signerHash.toArray());
  }

  /** The same for a certificate that signs itself, where the signer's certificate is empty. */
  byte[] selfSignatureInput(Bytes data) {
    return signatureInput(data, hash(Bytes.EMPTY));
  }

  private MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance(jcaName);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime lacks " + jcaName, e);
    }
  }
}
