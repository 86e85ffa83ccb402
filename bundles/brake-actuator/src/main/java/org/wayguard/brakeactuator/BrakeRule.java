package org.wayguard.brakeactuator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.tables.SettingFile;

/** Refuses keys, DBC files, ids and addresses that the brake could not use. */
@Component
public final class BrakeRule implements SettingsRule {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Home home;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable DigitalLines lines;

  @Override
  public String pid() {
    return BrakeSettings.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    UnaryOperator<String> value = key -> values.getOrDefault(key, "").strip();
    Optional<Path> folder = Optional.ofNullable(home).map(Home::folder);
    // What may lie in a home that is not open yet is checked when the station starts.
    SettingFile keyFile = Wiring.keyFile(value.apply("keyFile"), folder);
    if (!value.apply("key").isEmpty() || keyFile.findable()) {
      Wiring.key(value.apply("key"), keyFile);
    }
    SettingFile dbc = CanLayout.file(value.apply("dbc"), folder);
    if (!dbc.name().isEmpty() && dbc.findable()) {
      CanLayout.read(dbc, Double.parseDouble(value.apply("deceleration")));
    }
    String gateway = value.apply("gateway");
    HeldBack.parse(List.of(value.apply("heldBack").split(",", -1)), !gateway.isEmpty());
    if (!gateway.isEmpty() && gateway.equals(value.apply("can"))) {
      throw new BadInputException("brake.gateway must be another bus than brake.can");
    }
    DigitalLines service = lines;
    for (String key : List.of("line", "powerLine", "appliedLine")) {
      try {
        if (service != null && !value.apply(key).isEmpty()) {
          service.check(value.apply(key), key.equals("line"));
        }
      } catch (BadInputException e) {
        throw new BadInputException("brake." + key + ": " + e.getMessage(), e);
      }
    }
  }
}
