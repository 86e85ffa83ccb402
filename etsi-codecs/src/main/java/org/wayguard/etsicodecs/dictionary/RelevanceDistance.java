package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** How far from an event it matters. */
public enum RelevanceDistance {
  LESS_THAN_50M,
  LESS_THAN_100M,
  LESS_THAN_200M,
  LESS_THAN_500M,
  LESS_THAN_1000M,
  LESS_THAN_5KM,
  LESS_THAN_10KM,
  OVER_10KM;

  public static final Type<RelevanceDistance> TYPE = Enumerated.of(values());
}
