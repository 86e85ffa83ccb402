package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** The traffic to which an event matters. */
public enum RelevanceTrafficDirection {
  ALL_TRAFFIC_DIRECTIONS,
  UPSTREAM_TRAFFIC,
  DOWNSTREAM_TRAFFIC,
  OPPOSITE_TRAFFIC;

  public static final Type<RelevanceTrafficDirection> TYPE = Enumerated.of(values());
}
