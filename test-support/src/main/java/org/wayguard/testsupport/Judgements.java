package org.wayguard.testsupport;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.check.Finding;
import org.wayguard.api.message.Message;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;

/** Judgements as the station would give them to an application, without a station. */
public final class Judgements {
  private Judgements() {}

  /** A valid signature under a trusted certificate. */
  public static Authentication trusted(long signer) {
    return signed(signer, SignatureStatus.VALID, CertificateStatus.TRUSTED);
  }

  public static Authentication signed(
      long signer, SignatureStatus signature, CertificateStatus certificate) {
    return new Authentication(
        signature,
        Optional.of(certificate),
        Optional.of(new CertificateId(signer)),
        Optional.empty(),
        Optional.empty());
  }

  /** A message that is received at {@code time} and gets one stage's finding. */
  public static Judgement of(
      Instant time, Message message, Authentication authentication, Finding finding) {
    Reception reception =
        new Reception(
            Optional.empty(), Optional.empty(), Optional.of(message), List.of(), Optional.empty());
    return new Judgement(
        1,
        () -> time,
        reception,
        authentication,
        finding.verdict(),
        finding.reasons(),
        finding.measures(),
        finding.copy());
  }
}
