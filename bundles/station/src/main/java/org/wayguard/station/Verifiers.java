package org.wayguard.station;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.SecurityDaemon;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.security.Verifier;

/** A verifier from each security daemon in use, all with the pipeline's trust material. */
final class Verifiers {
  private final TrustMaterial trust;
  private final Map<Part, Verifier> byDaemon = new ConcurrentHashMap<>();

  Verifiers(TrustMaterial trust) {
    this.trust = trust;
  }

  /** Builds it on first use, which takes long with a trust list. */
  Verifier of(Part daemon) throws BadInputException {
    Verifier verifier = byDaemon.get(daemon);
    if (verifier == null) {
      verifier = daemon.as(SecurityDaemon.class).verifier(trust);
      byDaemon.put(daemon, verifier);
    }
    return verifier;
  }

  /** Lets go of a daemon that has left, so that its classes can be collected. */
  void forget(Part daemon) {
    byDaemon.remove(daemon);
  }
}
