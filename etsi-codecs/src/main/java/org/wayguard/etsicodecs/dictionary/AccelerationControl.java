package org.wayguard.etsicodecs.dictionary;

import org.wayguard.etsicodecs.asn1.Flags;
import org.wayguard.etsicodecs.asn1.NamedBits;
import org.wayguard.etsicodecs.asn1.Type;

/** The pedals and assistants that act on a vehicle's speed. */
public enum AccelerationControl {
  BRAKE_PEDAL_ENGAGED,
  GAS_PEDAL_ENGAGED,
  EMERGENCY_BRAKE_ENGAGED,
  COLLISION_WARNING_ENGAGED,
  ACC_ENGAGED,
  CRUISE_CONTROL_ENGAGED,
  SPEED_LIMITER_ENGAGED;

  public static final Type<Flags<AccelerationControl>> TYPE = NamedBits.of(values());
}
