package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** What a hard shoulder may be used for. */
public enum HardShoulderStatus {
  AVAILABLE_FOR_STOPPING,
  CLOSED,
  AVAILABLE_FOR_DRIVING;

  public static final Type<HardShoulderStatus> TYPE = Enumerated.of(values());
}
