package org.wayguard.etsicodecs.dictionary;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.ByVersion;
import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether a tolling zone is there to stay. Protocol version 1 knows only the permanent kind. */
public enum ProtectedZoneType {
  PERMANENT_CEN_DSRC_TOLLING,
  TEMPORARY_CEN_DSRC_TOLLING;

  public static final Type<Optional<ProtectedZoneType>> TYPE =
      new ByVersion<>(
          Enumerated.of(
                  new ProtectedZoneType[] {PERMANENT_CEN_DSRC_TOLLING}, only -> "cenDsrcTolling")
              .extensible(),
          Enumerated.of(values()).extensibleAfter(1));
}
