package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Enumerated;
import org.wayguard.etsicodecs.asn1.Type;

/** Whether a vehicle is reversing. */
public enum DriveDirection {
  FORWARD,
  BACKWARD,
  UNAVAILABLE;

  public static final Type<DriveDirection> TYPE = Enumerated.of(values());
}
