package org.wayguard.canbus;

import org.wayguard.api.vehicle.CanFrame;

/**
 * A frame of any kind, and the bus that carried it.
 *
 * @param frame of an error, the error classes of linux/can/error.h as its id
 */
record Traffic(String bus, Kind kind, CanFrame frame) {
  enum Kind {
    DATA,
    REMOTE,
    ERROR
  }
}
