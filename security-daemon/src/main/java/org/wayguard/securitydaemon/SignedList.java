package org.wayguard.securitydaemon;

import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/**
 * A trust list or a revocation list of ETSI TS 102 941. Its signature is yet to be checked.
 *
 * @param name of its file
 * @param issued ITS microseconds
 */
record SignedList(
    String name,
    CertificateId signer,
    Optional<Certificate> attached,
    Protection.Signed signed,
    long issued,
    Content content) {
  static final long CRL_ITS_AID = 622;
  static final long CTL_ITS_AID = 624;

  /** Alternatives of {@code EtsiTs102941DataContent}. */
  static final int CRL = 4;

  private static final int MANAGER_CTL = 5;
  private static final int ROOT_CTL = 6;

  /** What a list says. */
  sealed interface Content permits TrustList, RevocationList {}

  static SignedList parse(String name, Bytes encoded) throws MalformedException {
    CoerReader outer = new CoerReader(encoded);
    SecuredMessage message = SecuredMessage.read(outer);
    outer.end("Ieee1609Dot2Data");
    HeaderInfo header = message.header();
    if (!(message.protection() instanceof Protection.Signed signed)
        || message.payload().isEmpty()
        || message.signer().id().isEmpty()
        || header.generationTime().isEmpty()) {
      throw outer.malformed("content", "is no signed list with a signer and a time, and ends");
    }
    if (header.itsAid() != CRL_ITS_AID && header.itsAid() != CTL_ITS_AID) {
      throw outer.malformed("headerInfo.psid", "is " + header.itsAid() + " in a message that ends");
    }
    return new SignedList(
        name,
        message.signer().id().get(),
        message.signer().certificate().map(Certificate.class::cast),
        signed,
        header.generationTime().getAsLong(),
        readContent(new CoerReader(message.payload().get()), header.itsAid()));
  }

  /** Refuses the list unless the holder of {@code certificate} signed it. */
  void checkSignature(Certificate certificate) throws BadInputException {
    if (!signed.isBy(certificate, VerificationKey.of(certificate))) {
      throw new BadInputException(name + ": the list's signature by " + certificate + " is wrong");
    }
  }

  private static Content readContent(CoerReader in, long itsAid) throws MalformedException {
    in.expect(1, "EtsiTs102941Data.version");
    String field = "EtsiTs102941Data.content";
    int kind = in.choice(field);
    if (itsAid == CRL_ITS_AID && kind == CRL) {
      return RevocationList.read(in);
    }
    if (itsAid == CTL_ITS_AID && (kind == MANAGER_CTL || kind == ROOT_CTL)) {
      return TrustList.read(in, kind == MANAGER_CTL);
    }
    throw in.malformed(field, "is not the list that ITS-AID " + itsAid + " stands for");
  }
}
