package org.wayguard.gnss;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a source or a baud rate that cannot work. */
@Component
public final class GnssRule implements SettingsRule {
  private static final List<Integer> BAUD_RATES =
      List.of(4800, 9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 921_600);

  /** Absent before the station runs; the start then finds a missing log. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Home home;

  @Override
  public String pid() {
    return GnssSettings.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    int baudRate = Integer.parseInt(requireNonNull(values.get("baudRate")));
    if (!BAUD_RATES.contains(baudRate)) {
      throw new BadInputException("gnss.baudRate: " + baudRate + " is not one of " + BAUD_RATES);
    }
    Source source = Source.parse(requireNonNull(values.get("source")), baudRate);
    Home running = home;
    if (running != null
        && source instanceof Source.Log log
        && !Files.exists(Home.locate(log.file(), Optional.of(running.folder())))) {
      throw new BadInputException(
          "gnss.source: "
              + log.file()
              + " is neither in the station's working folder nor in its home");
    }
  }
}
