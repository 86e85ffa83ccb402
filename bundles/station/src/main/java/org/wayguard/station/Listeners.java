package org.wayguard.station;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.wayguard.api.live.StationListener;

/**
 * Those who follow the running station. One that throws disturbs neither the others nor the
 * station.
 */
final class Listeners {
  private static final System.Logger LOG = System.getLogger(Listeners.class.getName());

  private final List<StationListener> all = new CopyOnWriteArrayList<>();
  private final Set<StationListener> reported = ConcurrentHashMap.newKeySet();

  void add(StationListener listener) {
    all.add(listener);
  }

  void remove(StationListener listener) {
    all.remove(listener);
    reported.remove(listener);
  }

  /** Tells each, and says how many threw. */
  int tell(Consumer<StationListener> news) {
    int failures = 0;
    for (StationListener listener : all) {
      try {
        news.accept(listener);
      } catch (RuntimeException | LinkageError e) {
        failures++;
        if (reported.add(listener)) {
          LOG.log(
              Level.ERROR,
              listener.getClass().getName() + " threw; further failures are only counted",
              e);
        }
      }
    }
    return failures;
  }
}
