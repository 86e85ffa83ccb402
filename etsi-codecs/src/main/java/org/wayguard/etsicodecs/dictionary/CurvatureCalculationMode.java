package org.wayguard.etsicodecs.dictionary;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether a curvature was worked out from the yaw rate. */
public enum CurvatureCalculationMode {
  YAW_RATE_USED,
  YAW_RATE_NOT_USED,
  UNAVAILABLE;

  public static final Type<Optional<CurvatureCalculationMode>> TYPE =
      Enumerated.of(values()).extensible();
}
