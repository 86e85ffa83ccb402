package org.wayguard.securitydaemon;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Position;
import org.wayguard.api.security.SigningRequest;
import org.wayguard.api.time.ItsTime;

/**
 * The signed header of a message.
 *
 * @param generationTime ITS microseconds, as they were sent
 */
record HeaderInfo(
    long itsAid,
    OptionalLong generationTime,
    Optional<Position> generationLocation,
    List<Integer> requestedCertificates) {
  /** Stands in where nothing is signed. ITS-AID 0 belongs to no message. */
  static final HeaderInfo NONE =
      new HeaderInfo(0, OptionalLong.empty(), Optional.empty(), List.of());

  private static final int HAS_GENERATION_TIME = 0x40;
  private static final int HAS_EXPIRY_TIME = 0x20;
  private static final int HAS_LOCATION = 0x10;
  private static final int HAS_LEARNING_REQUEST = 0x08;
  private static final int HAS_MISSING_CRL = 0x04;
  private static final int HAS_ENCRYPTION_KEY = 0x02;

  /** The extension bitmap for {@code inlineP2pcdRequest}, first of the two additions of v1.3.1. */
  private static final Bytes ONLY_INLINE_REQUEST = Bytes.fromHex("0680");

  static HeaderInfo read(CoerReader in) throws MalformedException {
    int preamble = in.u8("headerInfo");
    long itsAid = in.natural("headerInfo.psid");
    OptionalLong time =
        (preamble & HAS_GENERATION_TIME) == 0
            ? OptionalLong.empty()
            : readTime(in, "headerInfo.generationTime");
    if ((preamble & HAS_EXPIRY_TIME) != 0) {
      in.skip(8, "headerInfo.expiryTime");
    }
    Optional<Position> location =
        (preamble & HAS_LOCATION) == 0
            ? Optional.empty()
            : Location.readThreeD(in, "headerInfo.generationLocation");
    if ((preamble & HAS_LEARNING_REQUEST) != 0) {
      in.skip(3, "headerInfo.p2pcdLearningRequest");
    }
    if ((preamble & HAS_MISSING_CRL) != 0) {
      String field = "headerInfo.missingCrlIdentifier";
      int inner = in.u8(field);
      in.skip(3 + 2, field);
      in.extensions(inner, field);
    }
    if ((preamble & HAS_ENCRYPTION_KEY) != 0) {
      skipEncryptionKey(in, "headerInfo.encryptionKey");
    }
    CoerReader request = in.extensions(preamble, "headerInfo").get(0);
    return new HeaderInfo(
        itsAid, time, location, request == null ? List.of() : readRequest(request));
  }

  /** A {@code Time64}. One that a long cannot hold, 292,000 years away, reads as the largest. */
  static OptionalLong readTime(CoerReader in, String field) throws MalformedException {
    long micros = in.unsigned(8, field);
    return OptionalLong.of(micros < 0 ? Long.MAX_VALUE : micros);
  }

  static Bytes encode(SigningRequest request) {
    long time = ItsTime.micros(request.time());
    if (time < 0 || request.itsAid() < 0) {
      throw new IllegalArgumentException(
          "cannot sign for ITS-AID "
              + request.itsAid()
              + " at "
              + request.time()
              + ": ITS-AIDs begin at 0 and ITS time in 2004");
    }
    List<Integer> wanted = request.requestedCertificates();
    CoerWriter out =
        new CoerWriter()
            .u8(
                HAS_GENERATION_TIME
                    | (request.location().isPresent() ? HAS_LOCATION : 0)
                    | (wanted.isEmpty() ? 0 : CoerReader.EXTENDED))
            .natural(request.itsAid())
            .fixed(8, time)
            .octets(request.location().map(Location::encodeThreeD).orElse(Bytes.EMPTY));
    if (!wanted.isEmpty()) {
      CoerWriter ids = new CoerWriter().natural(wanted.size());
      wanted.forEach(id -> ids.fixed(3, id));
      out.opaque(ONLY_INLINE_REQUEST).opaque(ids.toBytes());
    }
    return out.toBytes();
  }

  private static List<Integer> readRequest(CoerReader in) throws MalformedException {
    String field = "headerInfo.inlineP2pcdRequest";
    return List.copyOf(in.sequenceOf(field, each -> (int) each.unsigned(3, field)));
  }

  private static void skipEncryptionKey(CoerReader in, String field) throws MalformedException {
    if (in.choice(2, field) == 0) {
      CertificateReader.skipEncryptionKey(in, field);
    } else if (in.choice(field) == 0) {
      in.skip(16, field);
    } else {
      in.opaque(field);
    }
  }
}
