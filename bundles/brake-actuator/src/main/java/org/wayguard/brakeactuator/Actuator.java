package org.wayguard.brakeactuator;

import static org.wayguard.brakeactuator.Cause.BAD_SETUP;
import static org.wayguard.brakeactuator.Cause.CAN_FAILED;
import static org.wayguard.brakeactuator.Cause.FEEDBACK_LOST;
import static org.wayguard.brakeactuator.Cause.GATEWAY_FAILED;
import static org.wayguard.brakeactuator.Cause.HEARTBEAT_LOST;
import static org.wayguard.brakeactuator.Cause.LINE_FAILED;
import static org.wayguard.brakeactuator.Cause.OPERATOR_STOP;
import static org.wayguard.brakeactuator.Cause.POSITION_LOST;
import static org.wayguard.brakeactuator.Cause.POWER_LOST;
import static org.wayguard.brakeactuator.Cause.STOP_COMMAND;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.application.Handover;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.TrackTopic;

/** The brake actuator of a running station or a closed-loop simulation. */
final class Actuator implements Application.Instance, Brake {
  /** The state while no brake is configured. */
  static final String OFF = "off";

  /** Seconds between looks at the settings and at the vehicle's name. */
  private static final double HOUSEKEEPING = 0.1;

  private final Instances applications;
  private final Rig rig;
  private final Supplier<Plan> plan;
  private final Whereabouts whereabouts;
  private final MonitorWatch monitor = new MonitorWatch();
  private final Decider decider;
  private final Housekeeping housekeeping;
  private volatile Optional<Rig.Duty> duty = Optional.empty();

  private Actuator(
      Application.Context context, Rig rig, Supplier<Plan> plan, Optional<Handover> predecessor) {
    applications = context;
    this.rig = rig;
    this.plan = plan;
    whereabouts = new Whereabouts(rig);
    decider =
        new Decider(rig.clock(), plan, whereabouts, monitor, () -> duty.ifPresent(Rig.Duty::wake));
    // A simulation's stops are its results, and no news for a log.
    Logbook logbook =
        new Logbook(rig.folder(), context.home().isPresent() ? Level.INFO : Level.DEBUG);
    housekeeping = new Housekeeping(rig, plan, decider, this::turn, logbook, predecessor);
  }

  static Actuator start(
      Application.Context context, Rig rig, Supplier<Plan> plan, Optional<Handover> predecessor) {
    Actuator actuator = new Actuator(context, rig, plan, predecessor);
    actuator.duty =
        Optional.of(rig.every("brake-housekeeping", HOUSEKEEPING, actuator.housekeeping::turn));
    return actuator;
  }

  private void turn() {
    monitor.look(applications, rig.clock());
    decider.decide();
  }

  @Override
  public List<Bulletin> located(EgoState ego) {
    Plan settings = plan.get();
    if (settings.reports()) {
      whereabouts
          .locate(ego, decider.latch().mode(), settings)
          .filter(state -> rig.bus().connected())
          .ifPresent(
              state ->
                  rig.bus().publish(TrackTopic.STATE.of(rig.bus().stationName()), state.toJson()));
    }
    return List.of();
  }

  @Override
  public void applyBrake() {
    decider.decide((latch, senses) -> latch.stop(OPERATOR_STOP, senses));
  }

  @Override
  public void arm() throws BadInputException {
    if (!plan.get().configured()) {
      throw notConfigured();
    }
    monitor.look(applications, rig.clock());
    Decider.Outcome outcome = decider.decide(Latch::arm);
    if (outcome.latch().state() != Latch.State.RELEASED) {
      List<String> why =
          new ArrayList<>(
              List.of(String.join(", ", Cause.codes(outcome.latch().obstacles(outcome.senses())))));
      if (outcome.senses().faults().contains(STOP_COMMAND) && !outcome.controlReasons().isEmpty()) {
        why.add(
            "traffic control says "
                + Values.printable(String.join(", ", outcome.controlReasons())));
      }
      why.addAll(housekeeping.complaints());
      throw new BadInputException("the brake stays applied: " + String.join("; ", why));
    }
  }

  @Override
  public void changeMode(DrivingMode mode) throws BadInputException {
    if (!plan.get().reports()) {
      throw notConfigured();
    }
    Decider.Outcome outcome = decider.decide((latch, senses) -> latch.changeMode(mode, senses));
    if (outcome.latch().mode() != mode) {
      throw new BadInputException(
          "the mode changes only at standstill, and " + motion(outcome.senses()));
    }
  }

  static BadInputException notConfigured() {
    return new BadInputException(
        "this station has no brake; set brake.key, brake.can and brake.line");
  }

  private static String motion(Senses senses) {
    return senses.speed().isEmpty()
        ? "the vehicle's speed is unknown"
        : String.format(Locale.ROOT, "the vehicle moves at %.1f m/s", senses.speed().getAsDouble());
  }

  @Override
  public Status brakeStatus() {
    return plan.get().configured()
        ? status(decider.last())
        : new Status(false, OFF, List.of("not-configured"), 0, decider.latch().mode(), Map.of());
  }

  private static Status status(Decider.Outcome outcome) {
    Latch latch = outcome.latch();
    boolean released = latch.state() == Latch.State.RELEASED;
    Set<Cause> obstacles = latch.obstacles(outcome.senses());
    List<String> reasons =
        released
            ? List.of()
            : Stream.concat(Cause.codes(latch.causes()).stream(), Cause.codes(obstacles).stream())
                .distinct()
                .toList();
    Map<String, Boolean> checklist = new LinkedHashMap<>();
    checklist.put("can", none(obstacles, BAD_SETUP, CAN_FAILED, GATEWAY_FAILED));
    checklist.put("line", none(obstacles, BAD_SETUP, LINE_FAILED));
    checklist.put("feedback", none(obstacles, BAD_SETUP, FEEDBACK_LOST));
    checklist.put("heartbeat", none(obstacles, HEARTBEAT_LOST));
    checklist.put("position", none(obstacles, POSITION_LOST));
    checklist.put("power", none(obstacles, BAD_SETUP, FEEDBACK_LOST, POWER_LOST));
    return new Status(
        released, Values.code(latch.state()), reasons, outcome.level(), latch.mode(), checklist);
  }

  private static boolean none(Set<Cause> present, Cause... causes) {
    return Stream.of(causes).noneMatch(present::contains);
  }

  /** All of it from one decision, with the fields of {@link #brakeStatus} first. */
  @Override
  public Map<String, Object> brakeDetails() {
    if (!plan.get().configured()) {
      return fields(brakeStatus());
    }
    Decider.Outcome outcome = decider.last();
    return fields(status(outcome))
        .and("latched", Cause.codes(outcome.latch().causes()))
        .and("controlReasons", outcome.controlReasons())
        .and("light", outcome.latch().light(outcome.senses()))
        .and("speed", outcome.senses().speed())
        .and("faults", housekeeping.complaints())
        .and(decider.wiring().map(Wiring::counts).orElse(Fields.NONE));
  }

  private static Fields fields(Status status) {
    return Fields.of("state", status.state())
        .and("released", status.released())
        .and("reasons", status.reasons())
        .and("level", status.level())
        .and("mode", status.mode())
        .and("checklist", status.checklist());
  }

  @Override
  public Map<String, Object> status(Instant now) {
    return plan.get().configured() ? brakeDetails() : Map.of();
  }

  @Override
  public Optional<String> refusesSwap() {
    if (!plan.get().configured()) {
      return Optional.empty();
    }
    Senses senses = decider.decide().senses();
    return senses.standing()
        ? Optional.empty()
        : Optional.of("the brake is swapped only at standstill, and " + motion(senses));
  }

  @Override
  public Optional<Handover> handOver() {
    return housekeeping.handOver();
  }

  @Override
  public void stop() {
    duty.ifPresent(Rig.Duty::close);
    housekeeping.close();
  }
}
