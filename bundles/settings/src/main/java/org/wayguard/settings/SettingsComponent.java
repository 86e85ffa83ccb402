package org.wayguard.settings;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.wayguard.api.settings.Settings;

/** Publishes the settings of the bundles in this framework. */
@Component(
    service = {},
    immediate = true)
public final class SettingsComponent {
  private final List<ServiceRegistration<?>> published;

  @Activate
  public SettingsComponent(BundleContext context, @Reference ConfigurationAdmin admin) {
    Delivery delivery = new Delivery(admin);
    Optional<Path> site =
        Optional.ofNullable(context.getProperty("wayguard.config"))
            .map(folder -> Path.of(folder, "settings.conf"));
    published =
        List.of(
            context.registerService(ConfigurationListener.class, delivery, null),
            context.registerService(
                Settings.class,
                new LayeredSettings(() -> catalogue(context), site, delivery::deliver),
                null));
  }

  @Deactivate
  void deactivate() {
    published.forEach(ServiceRegistration::unregister);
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
