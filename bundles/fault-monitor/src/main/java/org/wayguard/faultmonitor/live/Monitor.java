package org.wayguard.faultmonitor.live;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.faultmonitor.baseline.Baseline;
import org.wayguard.faultmonitor.baseline.Doubt;
import org.wayguard.faultmonitor.baseline.Doubt.Cause;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.HealthMessage;
import org.wayguard.trackmessages.TrackTopic;

/** The fault monitor of a running vehicle. */
final class Monitor implements Application.Instance, FaultMonitor {
  static final String TOO_LONG = "unknown-too-long";

  private static final System.Logger LOG = System.getLogger(Monitor.class.getName());
  private static final int HANDOVER_VERSION = 1;

  /** A position, a speed or a handover that is older says nothing of the present. */
  private static final long FRESH_NANOS = 3_000_000_000L;

  private record Fix(Motion motion, long nanos) {}

  private final Rig rig;
  private final Supplier<VibrationSettings> settings;
  private final Mailbox mailbox;
  private final Complaint complaint = new Complaint();
  private volatile Optional<Watch> watch = Optional.empty();
  private volatile Optional<Health> health = Optional.empty();
  private volatile Optional<Fix> fix = Optional.empty();
  private volatile Optional<String> doubt = Optional.empty();
  private volatile Map<?, ?> saved = Map.of();

  /** When the vehicle was last judged or stood still. */
  private volatile long safeNanos;

  private List<Object> inForce = List.of();

  private Monitor(Rig rig, Supplier<VibrationSettings> settings) {
    this.rig = rig;
    this.settings = settings;
    mailbox = new Mailbox(rig.bus());
    safeNanos = rig.clock().monotonicNanos();
  }

  static Monitor start(
      Rig rig, Supplier<VibrationSettings> settings, Optional<Handover> predecessor) {
    Monitor monitor = new Monitor(rig, settings);
    if (!settings.get().model().isEmpty()) {
      monitor.health = Optional.of(Doubt.of(Cause.FILLING).at(rig.clock().now()));
      predecessor
          .filter(handover -> handover.version() == HANDOVER_VERSION)
          .ifPresent(monitor::inherit);
      monitor.mailbox.listen(settings.get().source().equals(Plan.MQTT));
    }
    rig.every("vibration", 1, monitor::turn);
    return monitor;
  }

  private void inherit(Handover handover) {
    if (handover.state() instanceof Map<?, ?> state
        && state.get("nanos") instanceof Long nanos
        && fresh(nanos)
        && state.get("safe") instanceof Long safe
        && state.get("health") instanceof Health last
        && state.get("mail") instanceof List<?> mail
        && state.get("watch") instanceof Map<?, ?> samples) {
      safeNanos = safe;
      health = Optional.of(last);
      mail.forEach(payload -> mailbox.put((Bytes) payload));
      saved = samples;
      if (state.get("motion") instanceof Motion motion
          && state.get("located") instanceof Long located) {
        fix = Optional.of(new Fix(motion, located));
      }
    }
  }

  private boolean fresh(long nanos) {
    return rig.clock().monotonicNanos() - nanos < FRESH_NANOS;
  }

  private void turn() {
    VibrationSettings now = settings.get();
    if (now.model().isEmpty()) {
      rest();
      return;
    }
    mailbox.listen(now.source().equals(Plan.MQTT));
    follow(Plan.of(now));
    Optional<Motion> motion = fix.filter(last -> fresh(last.nanos())).map(Fix::motion);
    OptionalDouble wheels = rig.signals().speed();
    OptionalDouble speed = wheels.isPresent() ? wheels : motion.map(Motion::speed).orElse(wheels);
    boolean standing = speed.isPresent() && Math.abs(speed.getAsDouble()) < now.standstillSpeed();
    Instant time = rig.clock().now();
    Health found =
        watch
            .map(w -> w.judge(now, motion.flatMap(Motion::position), standing, time))
            .orElseGet(() -> Doubt.of(Cause.NO_MODEL).at(time));
    if (found.reason().equals(Optional.of(Values.code(Cause.STANDSTILL)))) {
      // Silent sensors on a vehicle that is known to move are no standstill.
      boolean moving = speed.isPresent() && !standing;
      report(moving ? Doubt.of(Cause.LOW_EXCITATION).at(time) : found, !moving, now);
    } else {
      report(found, standing || found.status() != Health.Status.UNKNOWN, now);
    }
  }

  private void rest() {
    stop();
    mailbox.listen(false);
    complaint.withdraw();
    health = Optional.empty();
    inForce = List.of();
    saved = Map.of();
    safeNanos = rig.clock().monotonicNanos();
  }

  /** Reads the files anew when the settings or the files have changed, or the last try failed. */
  private void follow(Plan plan) {
    Optional<Path> home = Optional.of(rig.folder());
    List<Object> wanted = List.of(plan, plan.versions(home));
    if (wanted.equals(inForce) && watch.isPresent()) {
      return;
    }
    inForce = wanted;
    Optional<Watch> old = watch;
    stop();
    old.ifPresent(ended -> saved = ended.save());
    try {
      Plan.Loaded files = plan.load(home);
      complaint.withdraw();
      watch = Optional.of(new Watch(plan, files, rig, mailbox, complaint, saved));
    } catch (BadInputException e) {
      complaint.raise(e);
    }
    saved = Map.of();
  }

  private void report(Health found, boolean safe, VibrationSettings now) {
    long nanos = rig.clock().monotonicNanos();
    safeNanos = safe ? nanos : safeNanos;
    doubt = found.reason();
    Health next =
        (nanos - safeNanos) / 1e9 > now.unknownLimit()
            ? new Health(
                found.time(), Health.Status.MAJOR, Optional.of(TOO_LONG), Map.of(), found.sensor())
            : found;
    boolean changed = !health.map(Health::status).equals(Optional.of(next.status()));
    health = Optional.of(next);
    String json = RowWriter.toJson(HealthMessage.fields(next));
    rig.bus().publish(TrackTopic.HEALTH.of(rig.bus().stationName()), json);
    if (changed && (next.status() == Health.Status.MINOR || next.status() == Health.Status.MAJOR)) {
      LOG.log(
          System.Logger.Level.WARNING,
          () ->
              "the fault monitor reports "
                  + json
                  + found.reason().map(why -> " after " + why).orElse(""));
    }
  }

  @Override
  public boolean watching() {
    return health.isPresent();
  }

  @Override
  public Optional<Health> health() {
    return health;
  }

  @Override
  public Map<String, Double> thresholds(Health.Status status) {
    Map<String, Double> thresholds = new LinkedHashMap<>();
    if (status == Health.Status.MINOR || status == Health.Status.MAJOR) {
      watch
          .flatMap(Watch::baseline)
          .map(Baseline::limits)
          .orElse(Map.of())
          .forEach(
              (subset, limits) ->
                  thresholds.put(
                      subset, status == Health.Status.MINOR ? limits.minor() : limits.major()));
    }
    return thresholds;
  }

  @Override
  public List<Bulletin> located(EgoState ego) {
    fix = Optional.of(new Fix(ego.motion(), rig.clock().monotonicNanos()));
    return List.of();
  }

  @Override
  public Map<String, Object> status(Instant now) {
    return health
        .map(
            last ->
                Fields.of("watching", true)
                    .and(HealthMessage.fields(last))
                    .and("doubt", doubt)
                    .and("surface", watch.flatMap(Watch::surface))
                    .and("problem", complaint.text()))
        .orElse(Fields.of("watching", false));
  }

  @Override
  public Optional<Handover> handOver() {
    Fields place =
        fix.map(last -> Fields.of("motion", last.motion()).and("located", last.nanos()))
            .orElse(Fields.NONE);
    return health.map(
        last ->
            new Handover(
                HANDOVER_VERSION,
                place
                    .and("nanos", rig.clock().monotonicNanos())
                    .and("safe", safeNanos)
                    .and("health", last)
                    .and("mail", mailbox.waiting())
                    .and("watch", watch.<Map<?, ?>>map(Watch::save).orElse(saved))));
  }

  @Override
  public void stop() {
    Optional<Watch> ended = watch;
    watch = Optional.empty();
    ended.ifPresent(Watch::close);
  }
}
