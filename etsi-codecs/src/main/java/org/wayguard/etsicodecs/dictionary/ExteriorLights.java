package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** The lights of a vehicle. */
public enum ExteriorLights {
  LOW_BEAM_HEADLIGHTS_ON,
  HIGH_BEAM_HEADLIGHTS_ON,
  LEFT_TURN_SIGNAL_ON,
  RIGHT_TURN_SIGNAL_ON,
  DAYTIME_RUNNING_LIGHTS_ON,
  REVERSE_LIGHT_ON,
  FOG_LIGHT_ON,
  PARKING_LIGHTS_ON;

  public static final Type<Flags<ExteriorLights>> TYPE = NamedBits.of(values());
}
