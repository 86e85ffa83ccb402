package org.wayguard.canbus;

import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.dbc.mapping.Plan;

/**
 * An item of {@code can.sources}.
 *
 * @param text the address as it was typed
 * @param bus the name that the user gave to all of its frames
 */
record Source(String text, Address address, Optional<String> bus) {
  /** The sources; no two may have the same address. */
  static List<Source> all(Plan plan) throws BadInputException {
    List<Source> sources = plan.each("sources", Source::parse);
    if (sources.stream().map(Source::address).distinct().count() < sources.size()) {
      throw new BadInputException("can.sources: an address is there twice");
    }
    return sources;
  }

  static Source parse(String item) throws BadInputException {
    OnBus named = OnBus.parse(item);
    return new Source(named.text(), Address.parse(named.text()), named.bus());
  }
}
