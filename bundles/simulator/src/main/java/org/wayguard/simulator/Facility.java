package org.wayguard.simulator;

import java.util.List;
import org.wayguard.api.message.Message;

/** A service of a simulated station that sends one kind of message. */
interface Facility {
  /** Its messages, in order of time, each dated by the fix that it was made from. */
  List<Message> messages(Pseudonym sender, Navigation navigation);
}
