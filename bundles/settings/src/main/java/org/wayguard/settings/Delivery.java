package org.wayguard.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;

/**
 * Hands values to Configuration Admin and waits until the components have them. Its events leave in
 * order on one thread, so once a marker sent last has come back, all before it have been delivered.
 */
final class Delivery implements ConfigurationListener {
  private static final String MARKER_PID = "org.wayguard.settings.marker";
  private static final int PATIENCE_SECONDS = 30;

  /** Lets two versions of a bundle read the same configuration. */
  private static final String ANY_BUNDLE = "?";

  private final ConfigurationAdmin admin;
  private final Semaphore markers = new Semaphore(0);

  Delivery(ConfigurationAdmin admin) {
    this.admin = admin;
  }

  /**
   * Replaces the whole configuration of each PID. A factory's instance ends with its last value.
   */
  @SuppressWarnings("JdkObsolete") // Configuration Admin takes a Dictionary.
  void deliver(Map<String, Map<String, Object>> byPid) {
    try {
      for (Map.Entry<String, Map<String, Object>> entry : byPid.entrySet()) {
        Optional<FactoryPid> instance = FactoryPid.of(entry.getKey());
        Configuration configuration =
            instance.isPresent()
                ? admin.getFactoryConfiguration(
                    instance.get().factory(), instance.get().name(), ANY_BUNDLE)
                : admin.getConfiguration(entry.getKey(), ANY_BUNDLE);
        if (instance.isPresent() && entry.getValue().isEmpty()) {
          configuration.delete();
        } else {
          configuration.update(new Hashtable<>(entry.getValue()));
        }
      }
      markers.drainPermits();
      admin.getConfiguration(MARKER_PID, ANY_BUNDLE).update(new Hashtable<>());
      if (!markers.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IllegalStateException(
            "a bundle has not taken its settings within " + PATIENCE_SECONDS + " s");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while settings were delivered", e);
    }
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    if (event.getType() == ConfigurationEvent.CM_UPDATED && event.getPid().equals(MARKER_PID)) {
      markers.release();
    }
  }
}
