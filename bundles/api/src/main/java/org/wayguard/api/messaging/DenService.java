package org.wayguard.api.messaging;

import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.message.ActionId;

/**
 * Originates DENMs (ETSI EN 302 637-3). Any thread may call it; all but the deciding thread wait
 * for their turn on it. A call that returns has queued the message. One that throws has changed
 * nothing, and says why: a value out of range, an unknown event, or a station that cannot send.
 */
@ProviderType
public interface DenService {
  /** Reports a new event. The station keeps its pseudonym until the event has ended. */
  ActionId trigger(Hazard hazard) throws BadInputException;

  /** Replaces what was said of an event of this station. Its validity starts anew. */
  void update(ActionId action, Hazard hazard) throws BadInputException;

  /** Ends an event of this station. */
  void cancel(ActionId action) throws BadInputException;

  /** Says that an event is over which another station has reported in a trusted DENM. */
  void negate(ActionId action) throws BadInputException;
}
