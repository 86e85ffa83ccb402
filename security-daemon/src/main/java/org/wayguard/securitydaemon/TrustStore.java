package org.wayguard.securitydaemon;

import java.security.Provider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.CertificateStatus;

/** The certificates and revocations that a user has configured. It never changes. */
final class TrustStore {
  private final Map<CertificateId, Certificate> certificates;
  private final Map<CertificateId, Set<CertificateId>> revokedBy;
  private final Supplier<Optional<Provider>> provider;
  private final Map<CertificateId, VerificationKey> keys = new HashMap<>();
  private final Set<CertificateId> forged = new HashSet<>();
  private final Set<CertificateId> roots = new HashSet<>();

  /**
   * Checks the signature of each certificate whose issuer is among them.
   *
   * @param revokedBy for each authority, the ids on its revocation lists
   * @param provider see {@link VerificationKey#of(SignerCertificate, Supplier)}
   */
  TrustStore(
      Map<CertificateId, Certificate> certificates,
      Map<CertificateId, Set<CertificateId>> revokedBy,
      Supplier<Optional<Provider>> provider) {
    this.provider = provider;
    this.certificates = Map.copyOf(certificates);
    this.revokedBy = Map.copyOf(revokedBy);
    certificates.forEach((id, certificate) -> keys.put(id, keyOf(certificate)));
    for (Certificate certificate : certificates.values()) {
      boolean self = certificate.signedBy().self();
      Optional<Certificate> issuer = self ? Optional.of(certificate) : issuerOf(certificate);
      if (issuer.isPresent() && !isSigned(certificate, issuer.get())) {
        forged.add(certificate.id());
      } else if (self && certificate.isAuthority()) {
        roots.add(certificate.id());
      }
    }
  }

  VerificationKey keyOf(SignerCertificate certificate) {
    return VerificationKey.of(certificate, provider);
  }

  int roots() {
    return roots.size();
  }

  Optional<Certificate> find(CertificateId id) {
    return Optional.ofNullable(certificates.get(id));
  }

  /** Whether one of its own certificates has a wrong signature. */
  boolean isForged(CertificateId id) {
    return forged.contains(id);
  }

  /** Follows a certificate to its root. This costs one ECDSA verification at most. */
  Chain chainOf(Certificate signer) {
    List<Certificate> path = new ArrayList<>(List.of(signer));
    Optional<Certificate> next = issuerOf(signer);
    while (next.isPresent() && path.size() <= Chain.MAX_LENGTH) {
      path.add(next.get());
      next = issuerOf(next.get());
    }
    Optional<Refusal> defect =
        revocation(path)
            .or(() -> badLink(path).map(why -> new Refusal(CertificateStatus.BAD_CHAIN, why)));
    return new Chain(List.copyOf(path), defect, gap(path.get(path.size() - 1)));
  }

  private Optional<Certificate> issuerOf(Certificate certificate) {
    return certificate.issuer().flatMap(this::find);
  }

  private boolean isSigned(Certificate subject, Certificate issuer) {
    return subject.isSignedBy(issuer, keys.getOrDefault(issuer.id(), VerificationKey.NONE));
  }

  /** An authority's list counts for itself and for what lies below it, and for nothing else. */
  private Optional<Refusal> revocation(List<Certificate> path) {
    for (int height = 0; height < path.size(); height++) {
      Set<CertificateId> revoked = revokedBy.getOrDefault(path.get(height).id(), Set.of());
      for (Certificate below : path.subList(0, height + 1)) {
        if (!revoked.isEmpty() && below.aliases().stream().anyMatch(revoked::contains)) {
          return Refusal.of(
              CertificateStatus.REVOKED, below + " is revoked by " + path.get(height));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> badLink(List<Certificate> path) {
    if (path.size() > Chain.MAX_LENGTH) {
      return Optional.of("the chain has more than " + Chain.MAX_LENGTH + " certificates");
    }
    Certificate signer = path.get(0);
    Optional<Certificate> wrong =
        path.size() > 1 && !isSigned(signer, path.get(1))
            ? Optional.of(signer)
            : path.stream().filter(link -> isForged(link.id())).findFirst();
    return wrong
        .map(link -> "the issuer's signature on " + link + " is wrong")
        .or(() -> Delegation.excess(path));
  }

  private Optional<Refusal> gap(Certificate top) {
    if (roots.contains(top.id())
        && find(top.id()).filter(root -> root.hash().equals(top.hash())).isPresent()) {
      return Optional.empty();
    }
    String detail =
        top.issuer()
            .map(issuer -> "issuer " + issuer + " of " + top + " is not in the trust material")
            .orElseGet(() -> top + " is no trusted root");
    return Refusal.of(
        CertificateStatus.UNKNOWN_ISSUER,
        detail + (roots.isEmpty() ? "; no root is configured" : ""));
  }
}
