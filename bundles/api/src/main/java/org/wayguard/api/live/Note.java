package org.wayguard.api.live;

import java.time.Instant;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.settings.Settings;

/**
 * A change to a running station.
 *
 * @param kind {@link #SETTINGS}, {@link #BUNDLE}, or a word of a bundle's own. A listener passes
 *     over those that it does not know
 */
public record Note(Instant time, String kind, SortedMap<String, String> details)
    implements Arrival {
  /** The details are all of {@link Settings#changed} from now on. */
  public static final String SETTINGS = "settings";

  /**
   * The details are the {@code name} and {@code version} that decide from now on, and the {@code
   * cause}.
   */
  public static final String BUNDLE = "bundle";

  public Note {
    details = Collections.unmodifiableSortedMap(new TreeMap<>(details));
  }
}
