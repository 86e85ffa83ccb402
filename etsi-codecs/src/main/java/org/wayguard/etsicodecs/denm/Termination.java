package org.wayguard.etsicodecs.denm;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Who ends an event early: its originator cancels it, another station negates it. */
public enum Termination {
  IS_CANCELLATION,
  IS_NEGATION;

  public static final Type<Termination> TYPE = Enumerated.of(values());
}
