package org.wayguard.crosschecks;

import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;

/** What a DENM's cause, by ETSI TS 102 894-2, says about the vehicle that sends it. */
enum Event {
  /** Its emergency brake light or its automatic brake is engaged. */
  BRAKING,
  /** It is in another dangerous situation. */
  DANGER,
  /** It has broken down or stands. */
  STANDING,
  /** It has crashed. */
  CRASHED,
  /** It is slow, or on an emergency call. */
  MOVING,
  /** Nothing: the event is something that it has come across. */
  ELSEWHERE;

  static Event of(Denm denm) {
    Cause cause = denm.cause().orElse(null);
    if (cause == null || denm.termination().isPresent()) {
      return ELSEWHERE;
    }
    return switch (cause.code()) {
      case 99 -> cause.subCode() == 1 || cause.subCode() == 5 ? BRAKING : DANGER;
      case 91, 94 -> STANDING;
      case 92 -> CRASHED;
      case 26, 95 -> MOVING;
      default -> ELSEWHERE;
    };
  }

  /** Whether it is over in seconds, so that CAMs from its time must still be at hand. */
  boolean fleeting() {
    return this == BRAKING || this == DANGER;
  }
}
