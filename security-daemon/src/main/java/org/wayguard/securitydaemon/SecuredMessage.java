package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/**
 * An {@code Ieee1609Dot2Data}, or its forerunner of TS 103 097 v1.2.1. Where signatures are nested,
 * it has the innermost payload and the outermost signature.
 */
record SecuredMessage(
    Optional<Bytes> payload, HeaderInfo header, SignerIdentifier signer, Protection protection) {
  static final SecuredMessage ENCRYPTED = opaque("it is encrypted");

  /**
   * Layers of {@code Ieee1609Dot2Data}. A signed message has two, and no ETSI profile over three.
   */
  static final int MAX_DEPTH = 4;

  static final int UNSECURED_DATA = 0;
  static final int SIGNED_DATA = 1;
  static final int HAS_DATA = 0x40;
  private static final int ENCRYPTED_DATA = 2;
  private static final int HAS_EXTERNAL_HASH = 0x20;

  /** Reads the message that {@code secured} begins with. */
  static SecuredMessage parse(Bytes secured) throws MalformedException {
    CoerReader in = new CoerReader(secured);
    return secured.length() > 0 && secured.u8(0) == LegacyCertificate.VERSION
        ? LegacyReader.read(in)
        : read(in);
  }

  /** Reads an {@code Ieee1609Dot2Data}. */
  static SecuredMessage read(CoerReader in) throws MalformedException {
    return readLayer(in, 1);
  }

  static SecuredMessage unsecured(Bytes payload) {
    return new SecuredMessage(
        Optional.of(payload), HeaderInfo.NONE, SignerIdentifier.NONE, new Protection.None());
  }

  /** A message that cannot be looked into. */
  static SecuredMessage opaque(String reason) {
    return new SecuredMessage(
        Optional.empty(),
        HeaderInfo.NONE,
        SignerIdentifier.NONE,
        new Protection.Unsupported(reason));
  }

  private static SecuredMessage readLayer(CoerReader in, int depth) throws MalformedException {
    if (depth > MAX_DEPTH) {
      throw in.malformed("payload.data", "is nested more than " + MAX_DEPTH + " deep");
    }
    in.expect(Certificate.VERSION, "protocolVersion");
    return switch (in.choice("content")) {
      case UNSECURED_DATA -> unsecured(in.opaque("unsecuredData"));
      case SIGNED_DATA -> readSigned(in, depth);
      case ENCRYPTED_DATA -> {
        skipEncrypted(in);
        yield ENCRYPTED;
      }
      default -> {
        in.opaque("content");
        yield opaque("it is a certificate request, or of an unknown kind");
      }
    };
  }

  private static SecuredMessage readSigned(CoerReader in, int depth) throws MalformedException {
    Optional<HashAlgorithm> hash = HashAlgorithm.read(in, "hashId");
    int start = in.position();
    int preamble = in.u8("payload");
    Optional<Bytes> payload =
        (preamble & HAS_DATA) == 0 ? Optional.empty() : readLayer(in, depth + 1).payload();
    if ((preamble & HAS_EXTERNAL_HASH) != 0) {
      String field = "payload.extDataHash";
      if (in.choice(field) == 0) {
        in.skip(32, field);
      } else {
        in.opaque(field);
      }
    }
    in.extensions(preamble, "payload");
    HeaderInfo header = HeaderInfo.read(in);
    Bytes covered = in.since(start);
    SignerIdentifier signer = SignerIdentifier.read(in);
    Optional<Signature> signature = Signature.read(in, "signature");
    return new SecuredMessage(
        payload, header, signer, Protection.of(Certificate.VERSION, covered, hash, signature));
  }

  private static void skipEncrypted(CoerReader in) throws MalformedException {
    String field = "encryptedData.recipients";
    for (int left = in.quantity(field); left > 0; left--) {
      int kind = in.choice(5, field);
      in.skip(Long.BYTES, field);
      if (kind == 1) {
        skipCiphertext(in, field);
      } else if (kind > 1) {
        skipEciesKey(in, field);
      }
    }
    skipCiphertext(in, "encryptedData.ciphertext");
  }

  private static void skipEciesKey(CoerReader in, String field) throws MalformedException {
    if (in.choice(field) < 2) {
      CurvePoint.read(in, Curve.NIST_P256.size(), field);
      in.skip(16 + 16, field);
    } else {
      in.opaque(field);
    }
  }

  private static void skipCiphertext(CoerReader in, String field) throws MalformedException {
    if (in.choice(field) == 0) {
      in.skip(12, field);
    }
    in.opaque(field);
  }
}
