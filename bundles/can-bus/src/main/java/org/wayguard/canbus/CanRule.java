package org.wayguard.canbus;

import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.dbc.mapping.Plan;

/**
 * Refuses malformed addresses, unreadable files, and a mapping that the DBC files do not bear out.
 */
@Component
public final class CanRule implements SettingsRule {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Home home;

  @Override
  public String pid() {
    return CanSettings.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    Plan plan = CanPlan.of(values);
    Folders folders = new Folders(Optional.ofNullable(home).map(Home::folder));
    checkSources(plan, folders);
    // What may lie in a home that is not open yet is checked when the station starts.
    if (plan.each("dbc", OnBus::parse).stream().allMatch(file -> folders.canFind(file.text()))) {
      Mapping unused = new Mapping(plan, folders, warning -> {});
    }
  }

  static void checkSources(Plan plan, Folders folders) throws BadInputException {
    Set<String> buses = new TreeSet<>();
    boolean allKnown = true;
    for (Source source : Source.all(plan)) {
      if (source.address() instanceof Address.Recording log) {
        if (folders.canFind(log.path()) && !Files.exists(folders.resolve(log.path()))) {
          throw new BadInputException("can.sources: " + log.path() + ": no such file");
        }
        allKnown &= source.bus().isPresent();
      }
      buses.add(source.bus().orElse(source.text()));
    }
    for (OnBus file : plan.each("dbc", OnBus::parse)) {
      if (allKnown
          && !buses.isEmpty()
          && file.bus().isPresent()
          && !buses.contains(file.bus().get())) {
        throw new BadInputException(
            "can.dbc: no source is the bus '"
                + file.bus().get()
                + "'; can.sources has "
                + String.join(", ", buses)
                + ", and takes BUS=ADDRESS to name one");
      }
    }
  }
}
