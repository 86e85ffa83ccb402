package org.wayguard.etsicodecs;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.security.Permission;

/** The BTP ports (ETSI TS 103 248) of the other messages that start with an ITS PDU header. */
final class OtherPorts {
  /** ITS-AIDs from ETSI TS 102 965. */
  private static final Map<Integer, Permission> PERMISSIONS =
      Map.of(
          2003, Permission.of(138), // MAPEM
          2004, Permission.of(137), // SPATEM
          2006, Permission.of(139), // IVIM
          2007, Permission.of(140), // SREM
          2008, Permission.of(637), // SSEM
          2009, Permission.of(639), // CPM
          2018, Permission.of(638)); // VAM

  /** SAEM; EVCSN; tyre pressure; charging; RTCMEM; MCDM. */
  private static final Set<Integer> WITHOUT_PERMISSION = Set.of(2005, 2010, 2011, 2012, 2013, 2017);

  private OtherPorts() {}

  static boolean carriesPdu(int port) {
    return PERMISSIONS.containsKey(port) || WITHOUT_PERMISSION.contains(port);
  }

  static Optional<Permission> permission(int port) {
    return Optional.ofNullable(PERMISSIONS.get(port));
  }
}
