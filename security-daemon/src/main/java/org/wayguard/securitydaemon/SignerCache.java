package org.wayguard.securitydaemon;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/**
 * The signers used most lately; at its bound the one unused for longest goes. An entry answers only
 * to the very bytes that it was made from, so the cache saves time and changes no result.
 */
final class SignerCache {
  /**
   * Of a usual ticket at most. A larger certificate counts as several, since it takes their memory.
   */
  private static final int TICKET_BYTES = 256;

  private final TrustStore trust;
  private final int capacity;

  /** In order of use. Keys are comparable, so ids with one hash code cannot slow it down. */
  private final Map<Long, Signer> signers = new LinkedHashMap<>(16, 0.75f, true);

  private int weight;

  SignerCache(TrustStore trust, int capacity) {
    this.trust = trust;
    this.capacity = capacity;
  }

  /** The signer of a certificate; absent where the bytes are no certificate with that id. */
  Optional<Signer> resolve(CertificateId id, Bytes encoded) {
    Signer cached = get(id);
    if (cached != null && cached.certificate().encoded().equals(encoded)) {
      return Optional.of(cached);
    }
    SignerCertificate certificate;
    try {
      // From a copy, so that the entry does not keep a whole frame alive.
      certificate = SignerCertificate.parse(Bytes.of(encoded.toArray()));
    } catch (MalformedException noCertificate) {
      return Optional.empty();
    }
    if (!certificate.id().equals(id)) {
      return Optional.empty();
    }
    Signer signer = Signer.of(certificate, trust);
    put(id, signer);
    return Optional.of(signer);
  }

  synchronized int size() {
    return signers.size();
  }

  private synchronized @Nullable Signer get(CertificateId id) {
    return signers.get(id.bits());
  }

  private synchronized void put(CertificateId id, Signer signer) {
    weight += weightOf(signer) - weightOf(signers.put(id.bits(), signer));
    while (weight > capacity) {
      weight -= weightOf(signers.remove(signers.keySet().iterator().next()));
    }
  }

  private static int weightOf(@Nullable Signer signer) {
    return signer == null ? 0 : 1 + signer.certificate().encoded().length() / TICKET_BYTES;
  }
}
