package org.wayguard.station;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;

/** Refuses a stage name in the station's settings that no bundle has. */
final class StageNames implements SettingsRule {
  private final Roster roster;

  StageNames(Roster roster) {
    this.roster = roster;
  }

  @Override
  public String pid() {
    return StationComponent.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    Set<String> known =
        roster.entries().stream()
            .flatMap(entry -> entry.stage().stream())
            .map(StagePart::name)
            .collect(Collectors.toCollection(TreeSet::new));
    for (String key : List.of("stageOrder", "stagesOff")) {
      for (String name : values.getOrDefault(key, "").split(",", -1)) {
        if (!name.isBlank() && !known.contains(name.strip())) {
          throw new BadInputException(
              pid()
                  + "."
                  + key
                  + ": there is no stage '"
                  + name.strip()
                  + "'; the stages are "
                  + String.join(", ", known));
        }
      }
    }
  }
}
