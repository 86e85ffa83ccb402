package org.wayguard.brakeactuator;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.DrivingAllowed;

/** Lets through only those commands of traffic control that are authentic, fresh and new. */
final class CommandGate {
  /** What becomes of a message. */
  enum Fate {
    ACCEPTED,
    RETAINED,
    MALFORMED,
    FORGED,
    LATE,
    EARLY,
    REPLAYED
  }

  /**
   * What traffic control wants.
   *
   * @param alive whether its heartbeat has held since the last order
   * @param stop its reasons, if it says stop, or has said so since the last order
   */
  record Order(boolean alive, Optional<List<String>> stop, int level) {}

  private final Optional<CommandKey> key;
  private final double maxAge;
  private final Clock clock;
  private final Vital heartbeat;
  private final Map<Fate, Long> counts = new ConcurrentHashMap<>();
  private Instant newest;
  private Optional<DrivingAllowed> last = Optional.empty();
  private Optional<List<String>> unseenStop = Optional.empty();

  /** Only commands dated after {@code floor} count. */
  CommandGate(
      Optional<CommandKey> key,
      double heartbeatTimeout,
      double maxAge,
      Instant floor,
      Clock clock) {
    this.key = key;
    this.maxAge = maxAge;
    this.clock = clock;
    heartbeat = new Vital(heartbeatTimeout);
    newest = floor;
  }

  /** Takes a message on the topic of {@code vehicle}. */
  Fate offer(String vehicle, MessageBus.Delivery message) {
    Fate fate = message.retained() ? Fate.RETAINED : authenticate(vehicle, message.payload());
    counts.merge(fate, 1L, Long::sum);
    return fate;
  }

  private Fate authenticate(String vehicle, Bytes payload) {
    try {
      DrivingAllowed command = DrivingAllowed.parse(payload);
      return key.isPresent() && key.get().verifies(vehicle, command) ? admit(command) : Fate.FORGED;
    } catch (BadInputException e) {
      return Fate.MALFORMED;
    }
  }

  private synchronized Fate admit(DrivingAllowed command) {
    double age = Seconds.between(command.time(), clock.now());
    if (age > maxAge) {
      return Fate.LATE;
    } else if (age < -maxAge) {
      return Fate.EARLY;
    }
    // A stop that was overtaken on its way is still a stop.
    unseenStop = unseenStop.or(() -> stopIn(command));
    long now = clock.monotonicNanos();
    // A traffic control that has restarted counts anew, so after a silence the time alone decides.
    boolean isNew =
        heartbeat.alive(now)
            ? command.sequence() > last.orElseThrow().sequence() && !command.time().isBefore(newest)
            : command.time().isAfter(newest);
    if (!isNew) {
      return Fate.REPLAYED;
    }
    newest = command.time();
    last = Optional.of(command);
    heartbeat.beat(now);
    return Fate.ACCEPTED;
  }

  synchronized Order take(long now) {
    Optional<DrivingAllowed> current = last.filter(command -> heartbeat.alive(now));
    Optional<List<String>> stop = unseenStop.or(() -> current.flatMap(CommandGate::stopIn));
    unseenStop = Optional.empty();
    return new Order(
        heartbeat.held(now), stop, current.map(DrivingAllowed::brakeLevel).orElse(100));
  }

  /** The time of the last command that counted, or else the floor. */
  synchronized Instant newest() {
    return newest;
  }

  /** It takes no lock that a decision needs. */
  Map<String, Long> counts() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (Fate fate : Fate.values()) {
      named.put(Values.code(fate), counts.getOrDefault(fate, 0L));
    }
    return named;
  }

  private static Optional<List<String>> stopIn(DrivingAllowed command) {
    return command.allowed() && command.brakeLevel() < 100
        ? Optional.empty()
        : Optional.of(command.reasons());
  }
}
