package org.wayguard.trafficcontrol.supervision;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.wayguard.api.rig.Rig;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trafficcontrol.zone.ZoneCache;

/** Takes the turns, one at a time, and sends their commands. */
final class Dispatcher {
  /** After this, a turn computes no more zones. It may always compute one. */
  private static final long ZONE_BUDGET_NANOS = 15_000_000;

  /** How long a stop waits for a missing zone that might show it needless; a brake waits 100 ms. */
  private static final long PATIENCE_NANOS = 40_000_000;

  /** Between the commands to a vehicle that has been silent for {@code track.memory}. */
  private static final long DORMANT_NANOS = 1_000_000_000;

  private final Rig rig;
  private final ZoneCache zones;
  private final Tally tally;
  private final OperatorStops stops;
  private final Traffic traffic;

  private volatile Optional<Turn> last = Optional.empty();
  private long lastMicros;
  private final LongAdder rough = new LongAdder();
  private long restUntil;
  private boolean computed;

  /** Its commands come after {@code lastMicros}, whatever the clock says. */
  Dispatcher(Rig rig, ZoneCache zones, Tally tally, OperatorStops stops, long lastMicros) {
    this.rig = rig;
    this.zones = zones;
    this.tally = tally;
    this.stops = stops;
    this.lastMicros = lastMicros;
    traffic = new Traffic(tally);
    restUntil = rig.clock().monotonicNanos();
  }

  /** A regular turn, which commands every vehicle. */
  synchronized void beat(Ground ground) {
    turn(ground, true);
  }

  /**
   * Takes in reports, and sends what has become stricter. Such turns take up a third of the time at
   * most, since a regular one is never far.
   */
  synchronized void react(List<Report> reports, TrackSettings track, Optional<Ground> ground) {
    reports.forEach(report -> traffic.add(report, track));
    long start = rig.clock().monotonicNanos();
    if (ground.isPresent() && start - restUntil >= 0) {
      turn(ground.get(), false);
      long end = rig.clock().monotonicNanos();
      restUntil = end + 2 * (end - start);
    }
  }

  private void turn(Ground ground, boolean regular) {
    long now = rig.clock().monotonicNanos();
    computed = false;
    Turn turn = new Turn(traffic, ground, zones, () -> mayCompute(now), now);
    turn.decide(stops.state(), tally.overloaded(now));
    lastMicros = Math.max(lastMicros + 1, micros(rig.clock().now()));
    Instant time = Instant.EPOCH.plus(lastMicros, ChronoUnit.MICROS);
    double memory = ground.track.memory();
    for (Turn.Seen seen : turn.vehicles) {
      if (seen.decision().isPresent() && isDue(seen, seen.decision().get(), regular, now, memory)) {
        send(seen, seen.decision().get(), time, now);
      }
    }
    last = Optional.of(turn);
  }

  private static long micros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1000;
  }

  private boolean mayCompute(long start) {
    boolean may = !computed || rig.clock().monotonicNanos() - start < ZONE_BUDGET_NANOS;
    computed = true;
    return may;
  }

  private boolean isDue(
      Turn.Seen seen, Decision decision, boolean regular, long now, double memory) {
    Vehicle vehicle = seen.vehicle();
    boolean stricter = decision.level() > vehicle.level;
    if (stricter && !seen.silent() && seen.zone().rough()) {
      if (vehicle.level < 0 || now - vehicle.commanded < PATIENCE_NANOS) {
        return false;
      }
      rough.increment();
    }
    return stricter
        || (regular
            && (vehicle.latest().silence(now) <= memory
                || now - vehicle.commanded >= DORMANT_NANOS));
  }

  private void send(Turn.Seen seen, Decision decision, Instant time, long now) {
    Vehicle vehicle = seen.vehicle();
    String id = seen.stance().id();
    // No earlier run can have counted up to the present microsecond.
    vehicle.sequence = vehicle.level < 0 ? lastMicros : vehicle.sequence + 1;
    vehicle.level = decision.level();
    vehicle.commanded = now;
    DrivingAllowed command =
        new DrivingAllowed(
            time,
            vehicle.sequence,
            decision.allowed(),
            decision.level(),
            decision.reasons(),
            Optional.empty());
    DrivingAllowed signed =
        seen.stance().profile().key().map(key -> key.sign(id, command)).orElse(command);
    rig.bus().publish(TrackTopic.DRIVING_ALLOWED.of(id), signed.toJson());
  }

  /** The last finished turn. It never waits. */
  Optional<Turn> last() {
    return last;
  }

  /** How often a vehicle was braked by the circle, for want of its zone. */
  long roughCommands() {
    return rough.sum();
  }

  synchronized long lastMicros() {
    return lastMicros;
  }

  synchronized List<Arrival> arrivals() {
    return traffic.arrivals();
  }

  synchronized void recall(List<Report> reports, TrackSettings track) {
    reports.forEach(report -> traffic.recall(report, track));
  }

  synchronized List<Roster.Entry> roster(double silence) {
    return traffic.roster(rig.clock().monotonicNanos(), silence);
  }

  synchronized List<String> forget(Names ids, double silence) {
    return traffic.forget(ids, rig.clock().monotonicNanos(), silence);
  }
}
