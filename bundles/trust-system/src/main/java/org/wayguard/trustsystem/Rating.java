package org.wayguard.trustsystem;

import java.util.OptionalDouble;
import org.wayguard.api.data.Fields;

/** An index, with the parts that it is made of, each from 0 to 1. */
record Rating(OptionalDouble index, Fields parts) {
  static final Rating MISSING = new Rating(OptionalDouble.empty(), Fields.NONE);
}
