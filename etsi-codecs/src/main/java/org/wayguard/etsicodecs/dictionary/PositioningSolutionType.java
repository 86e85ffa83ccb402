package org.wayguard.etsicodecs.dictionary;

import java.util.Optional;
import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** How a position was found: by satellites, with corrections, or by dead reckoning. */
public enum PositioningSolutionType {
  NO_POSITIONING_SOLUTION("noPositioningSolution"),
  SGNSS("sGNSS"),
  DGNSS("dGNSS"),
  SGNSS_PLUS_DR("sGNSSplusDR"),
  DGNSS_PLUS_DR("dGNSSplusDR"),
  DR("dR");

  public static final Type<Optional<PositioningSolutionType>> TYPE =
      Enumerated.of(values(), value -> value.identifier).extensible();

  private final String identifier;

  PositioningSolutionType(String identifier) {
    this.identifier = identifier;
  }
}
