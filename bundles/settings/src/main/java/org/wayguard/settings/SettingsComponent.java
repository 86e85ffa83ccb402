package org.wayguard.settings;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.settings.SettingsRule;
import org.wayguard.api.time.Clock;

/** Publishes the settings of the bundles in this framework. */
@Component(
    service = {},
    immediate = true)
public final class SettingsComponent {
  private final List<SettingsRule> rules = new CopyOnWriteArrayList<>();
  private final List<ServiceRegistration<?>> published;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable StationThread thread;

  @Activate
  public SettingsComponent(
      BundleContext context, @Reference ConfigurationAdmin admin, @Reference Clock clock) {
    Delivery delivery = new Delivery(admin);
    Optional<Path> site =
        Optional.ofNullable(context.getProperty("wayguard.config"))
            .map(folder -> Path.of(folder, "settings.conf"));
    LayeredSettings settings =
        new LayeredSettings(
            new LayeredSettings.Surroundings(
                () -> catalogue(context),
                () -> rules,
                () -> Optional.ofNullable(thread),
                delivery::deliver,
                site,
                clock));
    published =
        List.of(
            context.registerService(ConfigurationListener.class, delivery, null),
            context.registerService(
                new String[] {Settings.class.getName(), LayeredSettings.class.getName()},
                settings,
                null));
  }

  @Deactivate
  void deactivate() {
    published.forEach(ServiceRegistration::unregister);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addRule(SettingsRule rule) {
    rules.add(rule);
  }

  void removeRule(SettingsRule rule) {
    rules.remove(rule);
  }

  /** The bundles of Felix describe settings too, which are not the user's to change. */
  private static Catalogue catalogue(BundleContext context) {
    List<URL> documents = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getState() == Bundle.ACTIVE
          && !bundle.getSymbolicName().startsWith("org.apache.")) {
        Enumeration<URL> entries = bundle.findEntries("OSGI-INF/metatype", "*.xml", false);
        if (entries != null) {
          documents.addAll(Collections.list(entries));
        }
      }
    }
    return new Catalogue(documents);
  }
}
