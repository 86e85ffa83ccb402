package org.wayguard.surroundings;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.surroundings.feed.Address;
import org.wayguard.surroundings.sensor.SensorSettings;

/** Refuses a malformed source, and settings that a sensor's kind cannot work with. */
@Component
public final class SensorRule implements SettingsRule {
  @Override
  public String pid() {
    return ConfiguredSensor.PID;
  }

  @Override
  public void check(Map<String, String> values) throws BadInputException {
    SensorSettings settings = typed(values);
    try {
      if (!settings.vehicle().isEmpty()
          && (settings.latitude() != 0 || settings.longitude() != 0)) {
        throw new BadInputException(
            "vehicle: a sensor on a vehicle takes no latitude or longitude");
      }
      Kinds.check(settings, Address.parse(settings.source()));
    } catch (BadInputException e) {
      throw new BadInputException(values.get(INSTANCE) + "." + e.getMessage(), e);
    }
  }

  /** Settings from their texts; those that are left out have their defaults. */
  static SensorSettings typed(Map<String, String> values) {
    return (SensorSettings)
        Proxy.newProxyInstance(
            SensorSettings.class.getClassLoader(),
            new Class<?>[] {SensorSettings.class},
            (proxy, key, arguments) -> typed(key, values.get(key.getName())));
  }

  private static Object typed(Method key, @Nullable String text) {
    Class<?> type = key.getReturnType();
    if (text == null) {
      return key.getDefaultValue();
    } else if (type == double.class) {
      return Double.valueOf(text);
    } else if (type == int.class) {
      return Integer.valueOf(text);
    } else if (type == boolean.class) {
      return Boolean.valueOf(text);
    }
    return type == String.class
        ? text
        : text.isBlank() ? new String[0] : text.split("\\s*,\\s*", -1);
  }
}
