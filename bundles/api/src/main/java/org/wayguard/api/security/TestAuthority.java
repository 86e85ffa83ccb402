package org.wayguard.api.security;

import org.osgi.annotation.versioning.ConsumerType;

/** A root and an authorization authority in memory. Anyone who knows the seed has their keys. */
@ConsumerType
public interface TestAuthority {
  /** The certificates of the root and the authority. */
  TrustMaterial trust();

  /** The next ticket, for every CAM and DENM and for beacons. The same seed gives the same row. */
  Ticket issue();
}
