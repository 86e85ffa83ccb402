package org.wayguard.surroundings;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.surroundings.sensor.SensorSettings;

/** One configuration {@code sensor~ID}, as a service. */
@Component(
    service = ConfiguredSensor.class,
    configurationPid = ConfiguredSensor.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = SensorSettings.class, factory = true)
public final class ConfiguredSensor {
  static final String PID = "sensor";

  private final String id;
  private volatile SensorSettings settings;

  @Activate
  public ConfiguredSensor(SensorSettings settings, Map<String, Object> properties) {
    String pid = String.valueOf(properties.get(SettingsRule.INSTANCE));
    id = pid.substring(pid.indexOf('~') + 1);
    this.settings = settings;
  }

  @Modified
  void configure(SensorSettings next) {
    settings = next;
  }

  /** The settings of each by its ID. They are the same objects until they change. */
  static Map<String, SensorSettings> byId(List<ConfiguredSensor> sensors) {
    Map<String, SensorSettings> all = new TreeMap<>();
    sensors.forEach(sensor -> all.put(sensor.id, sensor.settings));
    return all;
  }
}
