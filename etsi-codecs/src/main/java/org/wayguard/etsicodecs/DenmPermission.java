package org.wayguard.etsicodecs;

import java.util.List;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.security.Permission;
import org.wayguard.etsicodecs.denm.DenmPdu;

/** The service-specific permission that a DENM needs (EN 302 637-3 and TS 103 831, 6.2.2.2). */
final class DenmPermission {
  /** The cause code of each bit, from the top of the octet that follows the version. */
  private static final List<Integer> CAUSES =
      List.of(
          1, 2, 3, 6, 9, 10, 11, 12, // traffic condition to human presence on the road
          14, 15, 17, 18, 19, 26, 27, 91, // wrong-way driving to vehicle breakdown
          92, 93, 94, 95, 96, 97, 98, 99, // post-crash to dangerous situation
          5, 7, 28, 100); // impassability, aquaplaning, public transport, level crossing

  /** Version 2 added the fourth octet. */
  private static final int BITS_IN_VERSION_1 = 24;

  private DenmPermission() {}

  static Permission neededBy(DenmPdu pdu) {
    int bit = pdu.denm().situation().map(s -> CAUSES.indexOf(s.eventType().causeCode())).orElse(-1);
    if (bit < 0) {
      return Permission.of(Permission.DENM);
    }
    byte[] ssp = bit < BITS_IN_VERSION_1 ? new byte[] {1, 0, 0, 0} : new byte[] {2, 0, 0, 0, 0};
    ssp[1 + bit / 8] = (byte) (0x80 >> (bit % 8));
    return new Permission(Permission.DENM, Bytes.of(ssp));
  }
}
