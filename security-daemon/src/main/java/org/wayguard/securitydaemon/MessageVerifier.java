package org.wayguard.securitydaemon;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.Envelope;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.security.Verifier;
import org.wayguard.api.time.ItsTime;

/** Opens and checks messages under one trust store. */
final class MessageVerifier implements Verifier {
  /** A full channel carries 2,700 frames a second, so this outlasts the senders in range. */
  static final int CACHED_SIGNERS = 4096;

  private final TrustStore trust;
  private final List<String> warnings;
  private final SignerCache signers;

  MessageVerifier(TrustStore trust, List<String> warnings) {
    this.trust = trust;
    this.warnings = List.copyOf(warnings);
    this.signers = new SignerCache(trust, CACHED_SIGNERS);
  }

  @Override
  public Envelope open(Bytes secured) throws MalformedException {
    return new Opened(SecuredMessage.parse(secured));
  }

  @Override
  public int roots() {
    return trust.roots();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  private final class Opened implements Envelope {
    private final SecuredMessage message;

    Opened(SecuredMessage message) {
      this.message = message;
    }

    @Override
    public Optional<Bytes> payload() {
      return message.payload();
    }

    @Override
    public Optional<CertificateId> signer() {
      return message.signer().id();
    }

    @Override
    public Optional<Bytes> certificate() {
      return message.signer().certificate().map(SignerCertificate::encoded);
    }

    @Override
    public Optional<Instant> generationTime() {
      OptionalLong time = message.header().generationTime();
      return time.isPresent() ? Optional.of(ItsTime.ofMicros(time.getAsLong())) : Optional.empty();
    }

    @Override
    public List<Integer> requestedCertificates() {
      return message.header().requestedCertificates();
    }

    @Override
    public Authentication verify(Optional<Bytes> known, Claim claim) {
      if (message.protection() instanceof Protection.Unsupported unsupported) {
        return unchecked(SignatureStatus.UNSUPPORTED, unsupported.reason());
      }
      if (!(message.protection() instanceof Protection.Signed signed)) {
        return Authentication.UNSIGNED;
      }
      if (signer().isEmpty()) {
        return unchecked(SignatureStatus.UNSUPPORTED, "it is self-signed, or names no certificate");
      }
      CertificateId id = signer().get();
      Optional<Signer> signer =
          certificate()
              .or(() -> trust.find(id).map(Certificate::encoded))
              .or(() -> known)
              .flatMap(encoded -> signers.resolve(id, encoded));
      if (signer.isEmpty()) {
        return unchecked(
            SignatureStatus.UNKNOWN_SIGNER, "certificate " + id + " has not been seen");
      }
      if (signer.get().certificate().key().isEmpty()) {
        return unchecked(
            SignatureStatus.UNSUPPORTED,
            "certificate " + id + " is implicit, or its curve is unknown");
      }
      return checked(signed, signer.get(), claim);
    }

    private Authentication checked(Protection.Signed signed, Signer signer, Claim claim) {
      boolean valid = signed.isBy(signer.certificate(), signer.key());
      Optional<Refusal> refusal = signer.chain().refusal(message.header(), claim);
      return valid ? signer.valid(refusal) : signer.invalid(refusal);
    }

    private Authentication unchecked(SignatureStatus status, String detail) {
      return new Authentication(
          status, Optional.empty(), signer(), Optional.empty(), Optional.of(detail));
    }
  }
}
