package org.wayguard.api.security;

import org.wayguard.api.data.Bytes;

/**
 * An application, and the service-specific permissions (SSP) that a message needs or a ticket has.
 *
 * @param ssp a bitmap whose first octet is the version. A message needs each later bit that is set
 *     here; where it needs none, this may be empty
 */
public record Permission(long itsAid, Bytes ssp) {
  public static final long CAM = 36;
  public static final long DENM = 37;
  public static final long GEONETWORKING = 141;

  /** An application without any special permission. */
  public static Permission of(long itsAid) {
    return new Permission(itsAid, Bytes.EMPTY);
  }
}
