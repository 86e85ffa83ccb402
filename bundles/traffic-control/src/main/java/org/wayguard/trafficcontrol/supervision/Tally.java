package org.wayguard.trafficcontrol.supervision;

import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Values;

/** Counts the messages by their fate, and logs each kind of refusal once a minute at most. */
final class Tally {
  private static final System.Logger LOG = System.getLogger(Tally.class.getName());
  private static final long QUIET_NANOS = 60_000_000_000L;

  /** How long a lost report keeps all vehicles stopped: three periods of a tracker. */
  private static final long OVERLOAD_NANOS = 3_000_000_000L;

  private static final int MAX_LOGGED = 300;

  private final Map<Fate, LongAdder> counts = new ConcurrentHashMap<>();
  private final Map<Fate, Long> logged = new ConcurrentHashMap<>();
  private volatile OptionalLong lastLoss = OptionalLong.empty();

  void accept() {
    count(Fate.ACCEPTED).increment();
  }

  void refuse(Fate fate, Arrival arrival, String why) {
    count(fate).increment();
    if (fate == Fate.OVERFLOW) {
      lastLoss = OptionalLong.of(arrival.nanos());
    }
    Long last = logged.get(fate);
    if (last == null || arrival.nanos() - last > QUIET_NANOS) {
      logged.put(fate, arrival.nanos());
      String from =
          arrival.content() instanceof MessageBus.Delivery delivery ? delivery.topic() : "a CAM";
      String line = Values.printable(from + ": " + Values.code(fate) + ": " + why);
      LOG.log(Level.WARNING, line.substring(0, Math.min(line.length(), MAX_LOGGED)));
    }
  }

  /** Whether a report that may have told of an intruder was lost just now. */
  boolean overloaded(long now) {
    OptionalLong loss = lastLoss;
    return loss.isPresent() && now - loss.getAsLong() < OVERLOAD_NANOS;
  }

  Fields fields() {
    Fields fields = Fields.NONE;
    for (Fate fate : Fate.values()) {
      fields = fields.and(Values.code(fate), count(fate).sum());
    }
    return fields;
  }

  private LongAdder count(Fate fate) {
    return counts.computeIfAbsent(fate, any -> new LongAdder());
  }
}
