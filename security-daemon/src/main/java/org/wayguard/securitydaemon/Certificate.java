package org.wayguard.securitydaemon;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Permission;

/**
 * An IEEE 1609.2 certificate in its canonical form.
 *
 * @param hash of {@code encoded}, by the hash function of the certificate's own key
 * @param signature absent for an implicit certificate, and for an unknown curve
 */
record Certificate(
    Bytes encoded, Bytes hash, Issuer signedBy, Body body, Optional<Signature> signature)
    implements SignerCertificate {
  static final int VERSION = 3;

  /**
   * An {@code IssuerIdentifier}.
   *
   * @param hash absent where it is unknown
   */
  record Issuer(boolean self, Optional<CertificateId> id, Optional<HashAlgorithm> hash) {}

  /**
   * A {@code ToBeSignedCertificate}.
   *
   * @param name in UTF-8; empty where it has none
   */
  record Body(
      Bytes encoded,
      Bytes name,
      Validity validity,
      Region region,
      List<AppPermission> appPermissions,
      List<IssuePermission> issuePermissions,
      Optional<PublicKey> key) {}

  /** Reads a certificate that fills {@code encoded}. */
  static Certificate parse(Bytes encoded) throws MalformedException {
    CoerReader in = new CoerReader(encoded);
    Certificate certificate = CertificateReader.read(in);
    in.end("certificate");
    return certificate;
  }

  @Override
  public int version() {
    return VERSION;
  }

  @Override
  public CertificateId id() {
    return HashAlgorithm.idOf(hash);
  }

  @Override
  public Optional<CertificateId> issuer() {
    return signedBy.id();
  }

  @Override
  public Optional<PublicKey> key() {
    return body.key();
  }

  @Override
  public byte[] signatureInput(Bytes data) {
    return hashOf(key()).signatureInput(data, hash);
  }

  /** The hash function that goes with a certificate's key. */
  static HashAlgorithm hashOf(Optional<PublicKey> key) {
    return key.isPresent() ? key.get().curve().hash() : HashAlgorithm.SHA_256;
  }

  boolean isAuthority() {
    return !body.issuePermissions().isEmpty();
  }

  boolean isTicket() {
    return !isAuthority() && !signedBy.self();
  }

  boolean grants(Permission needed) {
    for (AppPermission permission : body.appPermissions()) {
      if (permission.grants(needed)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code issuer}, whose key is {@code issuerKey}, signed it. That may be itself. */
  boolean isSignedBy(Certificate issuer, VerificationKey issuerKey) {
    HashAlgorithm algorithm = hashOf(issuer.key());
    return signature.isPresent()
        && signedBy.hash().equals(Optional.of(algorithm))
        && issuerKey.verifies(
            signedBy.self()
                ? algorithm.selfSignatureInput(body.encoded())
                : issuer.signatureInput(body.encoded()),
            signature.get());
  }

  /**
   * Both ids under which it verifies. Its holder can mirror the issuer's signature and so get a
   * second id, which must not be a way off a revocation list.
   */
  List<CertificateId> aliases() {
    if (signature.isEmpty()) {
      return List.of(id());
    }
    Bytes s = signature.get().mirrored().s();
    Bytes twin = Bytes.concat(encoded.slice(0, encoded.length() - s.length()), s);
    return List.of(id(), HashAlgorithm.idOf(hashOf(key()).hash(twin)));
  }

  /** Its name, fit to print: a sender chooses it, so control characters are replaced. */
  String name() {
    return new String(body.name().toArray(), StandardCharsets.UTF_8).replaceAll("\\p{C}", "?");
  }

  @Override
  public String toString() {
    return "certificate " + id() + (body.name().length() == 0 ? "" : " (" + name() + ")");
  }
}
