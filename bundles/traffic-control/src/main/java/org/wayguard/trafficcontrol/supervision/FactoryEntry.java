package org.wayguard.trafficcontrol.supervision;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.wayguard.api.settings.SettingsRule;

/** One named configuration of a factory, as a service. */
public abstract class FactoryEntry<S> {
  private final String name;
  private volatile S settings;

  FactoryEntry(S settings, Map<String, ?> properties) {
    String pid = String.valueOf(properties.get(SettingsRule.INSTANCE));
    name = pid.substring(pid.indexOf('~') + 1);
    this.settings = settings;
  }

  final void replace(S next) {
    settings = next;
  }

  static <S> Map<String, S> byName(Collection<? extends FactoryEntry<S>> entries) {
    Map<String, S> all = new HashMap<>();
    for (FactoryEntry<S> entry : entries) {
      all.put(entry.name, entry.settings);
    }
    return all;
  }
}
