package org.wayguard.gnss;

import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;

/** Takes what a receiver says through the navigator, to the station's own state. */
public final class ReceiverTarget {
  private static final GnssSettings SETTINGS = Defaults.of(GnssSettings.class);

  private ReceiverTarget() {}

  public static void gpsd(String text) {
    follow(new GpsdProtocol(fault -> {}), text);
  }

  public static void nmea(String text) {
    follow(Protocol.nmea(fault -> {}), text);
  }

  private static void follow(Protocol protocol, String text) {
    ManualClock clock = new ManualClock();
    Navigator navigator = new Navigator(clock, true);
    for (String line : text.lines().toList()) {
      protocol.read(line).ifPresent(fix -> navigator.accept(fix, SETTINGS));
      clock.advance(0.5);
      String state = navigator.locate(VehicleSignals.NONE, SETTINGS).toString();
      if (state.contains("NaN") || state.contains("Infinity")) {
        throw new AssertionError(state + " is not finite");
      }
    }
  }
}
