package org.wayguard.messaging;

import java.lang.System.Logger.Level;
import java.util.Optional;
import org.wayguard.api.live.Transmitter;

/** Why the station does not send. Each reason is logged once, and so is its end. */
final class Silence {
  private static final System.Logger LOG = System.getLogger(Silence.class.getName());

  /** Seconds after the start in which a missing position is no news. */
  private static final double START_UP = 3;

  private static final String NO_LINK = "no link is configured to transmit";
  private static final String NO_POSITION =
      "there is no position that is at most messaging.maxEgoAge from the station's clock";

  private final Context context;
  private final Transmitter transmitter;
  private final Ego ego;
  private final Wallet wallet;
  private final Pseudonyms pseudonyms;
  private final Stopwatch uptime;
  private Optional<String> logged = Optional.empty();

  Silence(Context context, Transmitter transmitter, Ego ego, Wallet wallet, Pseudonyms pseudonyms) {
    this.context = context;
    this.transmitter = transmitter;
    this.ego = ego;
    this.wallet = wallet;
    this.pseudonyms = pseudonyms;
    uptime = Stopwatch.started(context.clock());
  }

  /** Absent for a station that may send. */
  Optional<String> reason() {
    if (!transmitter.enabled()) {
      return Optional.of(NO_LINK);
    } else if (!wallet.filled()
        || (pseudonyms.current().ticket.isEmpty() && !context.settings().allowUnsigned())) {
      return Optional.of(wallet.whyNone());
    }
    return ego.known() ? Optional.empty() : Optional.of(NO_POSITION);
  }

  void log() {
    Optional<String> now = reason();
    boolean expected =
        !wallet.filled()
            || now.equals(Optional.of(NO_LINK))
            || (now.equals(Optional.of(NO_POSITION)) && uptime.seconds() < START_UP);
    if (!expected && !now.equals(logged)) {
      logged = now;
      LOG.log(
          now.isPresent() ? Level.WARNING : Level.INFO,
          now.map(why -> "nothing is sent: " + why).orElse("the station is sending"));
    }
  }
}
