package org.wayguard.securitydaemon;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SigningRequest;

/** A {@code ToBeSignedCrl} of ETSI TS 102 941. */
record RevocationList(List<CertificateId> revoked) implements SignedList.Content {
  static RevocationList read(CoerReader in) throws MalformedException {
    int preamble = in.u8("crl");
    in.integer("crl.version");
    in.skip(4, "crl.thisUpdate");
    in.skip(4, "crl.nextUpdate");
    List<CertificateId> revoked =
        in.sequenceOf("crl.entries", each -> each.hashedId8("crl.entries"));
    in.extensions(preamble, "crl");
    return new RevocationList(revoked);
  }

  /** The signed file. It promises no update while its issuer is valid. */
  Bytes sign(Credential issuer, Instant now) {
    Instant end = issuer.certificate().body().validity().until();
    long thisUpdate = Validity.time32(now);
    long nextUpdate = Validity.fitsTime32(end) ? Validity.time32(end) : 0xffff_ffffL;
    CoerWriter out = new CoerWriter().u8(1).choice(SignedList.CRL).u8(0).natural(1);
    out.fixed(4, thisUpdate).fixed(4, Math.max(thisUpdate, nextUpdate)).natural(revoked.size());
    revoked.forEach(id -> out.fixed(Long.BYTES, id.bits()));
    return issuer.sign(
        new SigningRequest(
            out.toBytes(), SignedList.CRL_ITS_AID, now, Optional.empty(), true, List.of()));
  }
}
