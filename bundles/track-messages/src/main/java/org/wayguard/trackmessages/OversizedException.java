package org.wayguard.trackmessages;

import org.wayguard.api.data.BadInputException;

/** A payload that was refused for its size, unread. */
public final class OversizedException extends BadInputException {
  OversizedException(int bytes, int limit) {
    super("the message has " + bytes + " bytes, and may have " + limit);
  }
}
