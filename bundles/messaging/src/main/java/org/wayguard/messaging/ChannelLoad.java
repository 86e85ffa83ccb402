package org.wayguard.messaging;

import java.util.List;
import org.wayguard.api.data.Fields;
import org.wayguard.api.network.Hop;

/**
 * The states of reactive congestion control (ETSI TS 102 687 V1.2.1, annex A). A link does not tell
 * the channel busy ratio (CBR), so it is estimated from the air time of the frames heard and sent.
 */
final class ChannelLoad {
  /** T_CBR, in seconds. */
  static final double INTERVAL = 0.1;

  /** The longest T_on, in seconds, for which table A.2 holds. */
  private static final double SHORT_FRAME = 500e-6;

  /**
   * Octets round a packet's body: the 802.11 QoS header, LLC and SNAP, the basic header, the FCS.
   */
  private static final int OVERHEAD = 26 + 8 + 4 + 4;

  /**
   * A row of the tables.
   *
   * @param from the CBR at which it begins
   * @param afterShort T_off in table A.2, in seconds
   * @param afterLong T_off in table A.1
   */
  private record State(String name, double from, double afterShort, double afterLong) {}

  /** The tables differ in where the last state begins; this is the earlier of the two. */
  private static final List<State> STATES =
      List.of(
          new State("relaxed", 0, 0.05, 0.1),
          new State("active-1", 0.3, 0.1, 0.2),
          new State("active-2", 0.4, 0.2, 0.4),
          new State("active-3", 0.5, 0.25, 0.5),
          new State("restrictive", 0.6, 1, 1));

  private final Context context;
  private final Stopwatch window;
  private double busy;
  private double previous;
  private double ratio;
  private int state;

  ChannelLoad(Context context) {
    this.context = context;
    window = Stopwatch.started(context.clock());
  }

  /**
   * T_on in seconds at 6 Mbit/s in 10 MHz: 40 µs of preamble and signal field, then symbols of 8 µs
   * and 48 bits, which also carry 16 service and 6 tail bits (IEEE 802.11, OFDM PHY).
   */
  static double airTime(Hop hop) {
    int bits = 16 + 8 * (OVERHEAD + hop.body().length()) + 6;
    int symbols = (bits + 47) / 48;
    return 40e-6 + 8e-6 * symbols;
  }

  void occupy(Hop hop) {
    busy += airTime(hop);
  }

  /** Ends a measuring interval. The state follows the mean of the last two, a step at a time. */
  void measure() {
    double latest = Math.min(1, busy / Math.max(window.seconds(), INTERVAL));
    window.restart();
    busy = 0;
    ratio = (previous + latest) / 2;
    previous = latest;
    if (ratio < STATES.get(state).from()) {
      state--;
    } else if (state + 1 < STATES.size() && ratio >= STATES.get(state + 1).from()) {
      state++;
    }
  }

  /** T_off: the seconds of silence that are due after a frame with this air time. */
  double pauseAfter(double airTime) {
    if (!context.settings().congestionControl()) {
      return 0;
    }
    return airTime <= SHORT_FRAME ? STATES.get(state).afterShort() : STATES.get(state).afterLong();
  }

  Fields status() {
    return Fields.of("load", Math.round(ratio * 1000) / 1000.0)
        .and("state", STATES.get(state).name());
  }
}
