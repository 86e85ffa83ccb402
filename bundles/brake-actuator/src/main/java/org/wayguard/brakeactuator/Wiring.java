package org.wayguard.brakeactuator;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.rig.Rig;
import org.wayguard.tables.SettingFile;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.TrackTopic;

/**
 * Everything that one set of settings opens, each part on a duty of its own, so that a device which
 * blocks holds up neither the decision nor the other channel.
 */
final class Wiring implements AutoCloseable {
  /** Seconds between decisions, and so the most by which a time-out is seen late. */
  private static final double DECISION = 0.005;

  /** Seconds between requests, and between changes of the line. */
  private static final double OUTPUT = 0.01;

  /** Seconds that a frame can wait at the gateway. */
  private static final double FORWARDING = 0.001;

  private static final int MAX_KEY_FILE = 4096;

  final Plan plan;
  final CommandGate gate;
  private final Rig rig;
  private final CanChannel can;
  private final FallbackLine line;
  private final Optional<Gateway> gateway;
  private final List<Channel> channels = new ArrayList<>();
  private final List<String> omissions = new ArrayList<>();
  private final boolean seesPower;
  private final Vital loop;
  private final AtomicLong decisions = new AtomicLong();
  private final List<Rig.Duty> duties = new CopyOnWriteArrayList<>();
  private volatile Runnable wakeLoop = () -> {};
  private volatile Runnable wakeSender = () -> {};
  private volatile Demand demand;
  private volatile Runnable unsubscribe = () -> {};
  private Optional<String> vehicle = Optional.empty();

  /** Reads the files that the plan names, and opens nothing yet. */
  Wiring(Plan plan, Rig rig, Instant floor, DrivingMode mode) throws BadInputException {
    this.plan = plan;
    this.rig = rig;
    Optional<Path> home = Optional.of(rig.folder());
    Optional<CommandKey> key = key(plan.key(), keyFile(plan.keyFile(), home));
    CanLayout layout = CanLayout.read(CanLayout.file(plan.dbc(), home), plan.deceleration());
    HeldBack heldBack = HeldBack.parse(plan.heldBack(), !plan.gateway().isEmpty());
    demand = Demand.emergency(mode);
    loop = new Vital(plan.channelTimeout());
    gate = new CommandGate(key, plan.heartbeatTimeout(), plan.maxAge(), floor, rig.clock());
    can = new CanChannel(plan, layout, rig, this::demand);
    line = new FallbackLine(plan, rig, this::demand, decisions::get);
    gateway =
        plan.gateway().isEmpty()
            ? Optional.empty()
            : Optional.of(new Gateway(plan, layout, heldBack, can.port(), rig, this::demand));
    channels.addAll(List.of(can, line));
    gateway.ifPresent(channels::add);
    seesPower = layout.tellsPower() || !plan.powerLine().isEmpty();
    if (key.isEmpty()) {
      omissions.add("brake.key: it is not set; make one with 'wayguard pki vehicle-key'");
    }
    if (!seesPower) {
      omissions.add("brake.powerLine: it is not set, and BRAKE_STATUS has no signal POWER");
    }
  }

  static SettingFile keyFile(String name, Optional<Path> home) {
    return new SettingFile("brake.keyFile", name, home);
  }

  static Optional<CommandKey> key(String text, SettingFile file) throws BadInputException {
    return file.orText("brake.key", text, MAX_KEY_FILE, CommandKey::parse);
  }

  /** Starts the duties; {@code decide} is a turn of the deciding loop. */
  void start(Runnable decide) {
    wakeLoop =
        every(
                "brake",
                DECISION,
                () -> {
                  loop.beat(rig.clock().monotonicNanos());
                  decide.run();
                  decisions.incrementAndGet();
                })
            ::wake;
    wakeSender = every("brake-can", OUTPUT, can::send)::wake;
    every("brake-line", OUTPUT, line::turn);
    every(
        "brake-feedback",
        gateway.isPresent() ? FORWARDING : OUTPUT,
        () -> can.listen(frame -> gateway.ifPresent(link -> link.toComputer(frame))));
    gateway.ifPresent(link -> every("brake-gateway", FORWARDING, link::forward));
  }

  private Rig.Duty every(String name, double seconds, Runnable work) {
    Rig.Duty duty = rig.every(name, seconds, work);
    duties.add(duty);
    return duty;
  }

  /** Listens for the commands to this vehicle, whose name can change. */
  void followName() {
    String name = rig.bus().stationName();
    if (!vehicle.equals(Optional.of(name))) {
      vehicle = Optional.of(name);
      unsubscribe.run();
      unsubscribe =
          rig.bus()
                  .subscribe(
                      TrackTopic.DRIVING_ALLOWED.of(name),
                      message -> {
                        gate.offer(name, message);
                        wakeLoop.run();
                      })
              ::close;
    }
  }

  /** Takes a decision to the outputs. */
  void drive(Demand next) {
    Demand before = demand;
    demand = next;
    if (!next.equals(before)) {
      wakeSender.run();
    }
  }

  private Demand demand() {
    Demand last = demand;
    return loop.alive(rig.clock().monotonicNanos()) ? last : Demand.emergency(last.mode());
  }

  /** Adds what has failed since it was last asked. */
  void addFaults(long now, Set<Cause> faults) {
    channels.forEach(channel -> channel.addFaults(now, faults));
    if (!loop.held(now)) {
      faults.add(Cause.STALLED);
    }
    if (!seesPower) {
      faults.add(Cause.POWER_LOST);
    }
  }

  List<String> complaints() {
    return Stream.concat(
            omissions.stream(), channels.stream().flatMap(channel -> channel.complaints().stream()))
        .toList();
  }

  Fields counts() {
    return Fields.of("commands", gate.counts()).and("gateway", gateway.map(Gateway::counts));
  }

  @Override
  public void close() {
    drive(Demand.emergency(demand.mode()));
    duties.forEach(Rig.Duty::close);
    unsubscribe.run();
    channels.forEach(Channel::close);
  }
}
