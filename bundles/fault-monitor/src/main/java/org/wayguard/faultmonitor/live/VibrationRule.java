package org.wayguard.faultmonitor.live;

import java.nio.file.Path;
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
import org.wayguard.tables.SettingFile;

/** Refuses a malformed source, and files that cannot be read or do not fit each other. */
@Component
public final class VibrationRule implements SettingsRule {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Home home;

  @Override
  public String pid() {
    return VibrationSettings.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    Plan plan =
        new Plan(
            values.getOrDefault("model", ""),
            values.getOrDefault("source", Plan.MQTT),
            values.getOrDefault("dbc", ""),
            values.getOrDefault("areas", ""),
            List.of(),
            0);
    plan.checkForm();
    Optional<Path> folder = Optional.ofNullable(home).map(Home::folder);
    // What may lie in a home that is not open yet shows in the status once the station runs.
    if (!plan.model().isEmpty() && plan.files(folder).allMatch(SettingFile::findable)) {
      Plan.Loaded unused = plan.load(folder);
    }
  }
}
