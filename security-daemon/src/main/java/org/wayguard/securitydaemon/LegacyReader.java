package org.wayguard.securitydaemon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.CertificateId;

/** Reads a {@code SecuredMessage} of ETSI TS 103 097 v1.2.1, whose encoding is not ASN.1. */
final class LegacyReader {
  static final int ECDSA_P256 = 0;

  private static final int GENERATION_TIME = 0;
  private static final int GENERATION_TIME_WITH_DEVIATION = 1;
  private static final int EXPIRATION = 2;
  private static final int GENERATION_LOCATION = 3;
  private static final int REQUEST_CERTIFICATES = 4;
  private static final int ITS_AID = 5;
  private static final int SIGNER_INFO = 128;
  private static final int ENCRYPTION_PARAMETERS = 129;

  private static final int PAYLOAD_UNSECURED = 0;
  private static final int PAYLOAD_SIGNED = 1;
  private static final int TRAILER_SIGNATURE = 1;

  private final List<Integer> requested = new ArrayList<>();
  private long itsAid;
  private OptionalLong time = OptionalLong.empty();
  private Optional<Position> location = Optional.empty();
  private SignerIdentifier signer = SignerIdentifier.NONE;

  private LegacyReader() {}

  static SecuredMessage read(CoerReader in) throws MalformedException {
    return new LegacyReader().message(in);
  }

  /** A vector of variable length. */
  static CoerReader vector(CoerReader in, String field) throws MalformedException {
    return in.part(number(in, field), field);
  }

  /** The rest of a {@code SignerInfo} whose type holds no certificate. */
  static Optional<CertificateId> digest(CoerReader in, int type, String field)
      throws MalformedException {
    switch (type) {
      case 0 -> {}
      case 1 -> {
        return Optional.of(in.hashedId8(field));
      }
      case 2, 3 -> throw in.malformed(field, "nests a certificate in a certificate");
      case 4 -> in.skip(1 + Long.BYTES, field);
      default -> vector(in, field);
    }
    return Optional.empty();
  }

  /** Absent for an unknown algorithm. */
  static Optional<Signature> signature(CoerReader in, String field) throws MalformedException {
    if (in.u8(field) != ECDSA_P256) {
      vector(in, field);
      return Optional.empty();
    }
    Curve curve = Curve.NIST_P256;
    return Optional.of(new Signature(curve, point(in, field), in.octets(curve.size(), field)));
  }

  static CurvePoint point(CoerReader in, String field) throws MalformedException {
    CurvePoint point = CurvePoint.read(in, in.u8(field), Curve.NIST_P256.size(), field);
    if (point.x().length() == 0) {
      throw in.malformed(field, "has a reserved point type");
    }
    return point;
  }

  /** An {@code IntX}: as many octets follow as the first has leading ones. */
  private static long number(CoerReader in, String field) throws MalformedException {
    int first = in.u8(field);
    int more = Integer.numberOfLeadingZeros(~first << 24);
    if (more > 7) {
      throw in.malformed(field, "has a broken length");
    }
    return ((long) (first & (0x7f >> more)) << (Byte.SIZE * more)) | in.unsigned(more, field);
  }

  private SecuredMessage message(CoerReader in) throws MalformedException {
    int start = in.position();
    in.expect(LegacyCertificate.VERSION, "protocol_version");
    CoerReader fields = vector(in, "header_fields");
    while (fields.hasMore()) {
      int type = fields.u8("header_fields");
      if (type == ENCRYPTION_PARAMETERS) {
        return SecuredMessage.ENCRYPTED;
      }
      headerField(fields, type);
    }
    int type = in.u8("payload_field.type");
    if (type != PAYLOAD_UNSECURED && type != PAYLOAD_SIGNED) {
      return SecuredMessage.opaque("its payload is encrypted or external");
    }
    Bytes payload = in.octets(number(in, "payload_field.data"), "payload_field.data");
    if (type == PAYLOAD_UNSECURED) {
      return SecuredMessage.unsecured(payload);
    }
    CoerReader trailer = vector(in, "trailer_fields");
    while (trailer.u8("trailer_fields.signature") != TRAILER_SIGNATURE) {
      vector(trailer, "trailer_fields");
    }
    Bytes covered = trailer.since(start);
    return new SecuredMessage(
        Optional.of(payload),
        new HeaderInfo(itsAid, time, location, List.copyOf(requested)),
        signer,
        Protection.of(
            LegacyCertificate.VERSION,
            covered,
            Optional.of(HashAlgorithm.SHA_256),
            signature(trailer, "trailer_fields.signature")));
  }

  private void headerField(CoerReader in, int type) throws MalformedException {
    switch (type) {
      case GENERATION_TIME -> time = HeaderInfo.readTime(in, "generation_time");
      case GENERATION_TIME_WITH_DEVIATION -> {
        time = HeaderInfo.readTime(in, "generation_time");
        in.skip(1, "log_std_dev");
      }
      case EXPIRATION -> in.skip(4, "expiration");
      case GENERATION_LOCATION -> location = Location.readThreeD(in, "generation_location");
      case REQUEST_CERTIFICATES -> {
        String field = "request_unrecognized_certificate";
        CoerReader ids = vector(in, field);
        while (ids.hasMore()) {
          requested.add((int) ids.unsigned(3, field));
        }
      }
      case ITS_AID -> itsAid = number(in, "its_aid");
      case SIGNER_INFO -> signer = signerInfo(in);
      default -> vector(in, "header_fields");
    }
  }

  private static SignerIdentifier signerInfo(CoerReader in) throws MalformedException {
    String field = "signer_info";
    int type = in.u8(field);
    return switch (type) {
      case 2 -> SignerIdentifier.of(LegacyCertificate.read(in));
      case 3 -> {
        // A chain ends with the signer.
        CoerReader chain = vector(in, field);
        LegacyCertificate last = LegacyCertificate.read(chain);
        while (chain.hasMore()) {
          last = LegacyCertificate.read(chain);
        }
        yield SignerIdentifier.of(last);
      }
      default -> new SignerIdentifier(digest(in, type, field), Optional.empty());
    };
  }
}
