package org.wayguard.securitydaemon;

import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Permission;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.security.Ticket;

/** A certificate with its private key. */
record Credential(Certificate certificate, SigningKey key) {
  /** Throws {@link IllegalArgumentException} for a ticket whose parts cannot be read. */
  static Credential of(Ticket ticket) {
    return new Credential(
        parse(ticket.certificate()),
        SigningKey.ofPkcs8(ticket.privateKey())
            .orElseThrow(() -> new IllegalArgumentException(ticket + " has no PKCS #8 key")));
  }

  /** Reads a key file, which must belong to the certificate. */
  static Credential read(Certificate certificate, Path keyFile) throws BadInputException {
    SigningKey key = KeyFile.read(keyFile);
    if (!certificate.key().map(PublicKey::encode).equals(Optional.of(key.publicKey().encode()))) {
      throw new BadInputException(keyFile + ": is not the key of " + certificate);
    }
    return new Credential(certificate, key);
  }

  /**
   * A certificate that signs itself.
   *
   * @param terms a {@code ToBeSignedCertificate} up to its {@code verifyKeyIndicator}
   */
  static Credential selfSigned(Bytes terms, SigningKey key) {
    HashAlgorithm hash = key.curve().hash();
    Bytes body = body(terms, key);
    Bytes issuer = new CoerWriter().choice(1).u8(hash.code()).toBytes();
    return new Credential(assemble(issuer, body, key.sign(hash.selfSignatureInput(body))), key);
  }

  /** Certifies another key, under {@code terms} as for {@link #selfSigned}. */
  Credential issue(Bytes terms, SigningKey subject) {
    CoerWriter issuer = new CoerWriter();
    if (key.curve().hash() == HashAlgorithm.SHA_256) {
      issuer.choice(0);
    } else {
      issuer.choice(2).u8(Long.BYTES);
    }
    issuer.fixed(Long.BYTES, certificate.id().bits());
    Bytes body = body(terms, subject);
    return new Credential(assemble(issuer.toBytes(), body, signatureOf(body)), subject);
  }

  /** An {@code EtsiTs103097Data-Signed}. */
  Bytes sign(SigningRequest request) {
    return sign(
        new CoerWriter()
            .u8(SecuredMessage.HAS_DATA)
            .u8(Certificate.VERSION)
            .choice(SecuredMessage.UNSECURED_DATA)
            .opaque(request.payload())
            .octets(HeaderInfo.encode(request))
            .toBytes(),
        request.withCertificate());
  }

  /** Wraps a {@code ToBeSignedData}. */
  Bytes sign(Bytes toBeSigned, boolean withCertificate) {
    CoerWriter out = new CoerWriter().u8(Certificate.VERSION).choice(SecuredMessage.SIGNED_DATA);
    out.u8(key.curve().hash().code()).octets(toBeSigned);
    if (withCertificate) {
      out.choice(1).natural(1).octets(certificate.encoded());
    } else {
      out.choice(0).fixed(Long.BYTES, certificate.id().bits());
    }
    return out.octets(signatureOf(toBeSigned).encode()).toBytes();
  }

  Ticket toTicket() {
    Certificate.Body body = certificate.body();
    return new Ticket(
        certificate.id(),
        certificate.encoded(),
        key.toPkcs8(),
        body.validity().from(),
        body.validity().until(),
        body.appPermissions().stream()
            .map(own -> new Permission(own.itsAid(), own.ssp()))
            .toList());
  }

  private Signature signatureOf(Bytes data) {
    return key.sign(certificate.signatureInput(data));
  }

  private static Bytes body(Bytes terms, SigningKey subject) {
    return new CoerWriter().octets(terms).choice(0).octets(subject.publicKey().encode()).toBytes();
  }

  private static Certificate assemble(Bytes issuer, Bytes body, Signature signature) {
    CoerWriter explicit =
        new CoerWriter().u8(CertificateReader.HAS_SIGNATURE).u8(Certificate.VERSION).u8(0);
    return parse(explicit.octets(issuer).octets(body).octets(signature.encode()).toBytes());
  }

  private static Certificate parse(Bytes encoded) {
    try {
      return Certificate.parse(encoded);
    } catch (MalformedException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
