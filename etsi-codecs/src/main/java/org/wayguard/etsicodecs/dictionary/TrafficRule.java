package org.wayguard.etsicodecs.dictionary;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether and where vehicles may pass. */
public enum TrafficRule {
  NO_PASSING,
  NO_PASSING_FOR_TRUCKS,
  PASS_TO_RIGHT,
  PASS_TO_LEFT;

  public static final Type<Optional<TrafficRule>> TYPE = Enumerated.of(values()).extensible();
}
