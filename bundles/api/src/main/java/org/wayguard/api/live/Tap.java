package org.wayguard.api.live;

import java.time.Instant;
import org.osgi.annotation.versioning.ProviderType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.CanFrame;

/**
 * Takes down raw data that does not pass the deciding thread. Any thread may call it, and it never
 * waits.
 */
@ProviderType
public interface Tap {
  void sent(Frame frame);

  void can(String bus, CanFrame frame);

  /** A line as the receiver gave it: an NMEA sentence, or gpsd's JSON. */
  void gnss(Instant time, String line);
}
