package org.wayguard.canbus;

import java.util.Optional;
import org.wayguard.api.data.BadInputException;

/**
 * An item of {@code can.sources}.
 *
 * @param text the address as it was typed
 * @param bus the name that the user gave to all of its frames
 */
record Source(String text, Address address, Optional<String> bus) {
  static Source parse(String item) throws BadInputException {
    OnBus named = OnBus.parse(item);
    return new Source(named.text(), Address.parse(named.text()), named.bus());
  }
}
