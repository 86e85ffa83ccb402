package org.wayguard.simulator.ground;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.ClosedLoop;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.simulator.Scratch;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.trackmessages.DrivingAllowed;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;

/** One drive in simulated time, under the station's own applications. */
final class Trial {
  /**
   * How it went.
   *
   * @param row all of {@link #COLUMNS} from {@code speed} on, and more
   */
  record Result(boolean passed, Fields row) {}

  static final List<String> COLUMNS =
      List.of(
          "scenario",
          "seed",
          "speed",
          "passed",
          "outcome",
          "unsupervised",
          "leastGap",
          "brakedBefore",
          "trackedBefore",
          "reasons");

  private static final String CAR = Outing.CAR;
  private static final Instant START = Outing.START;

  /** Seconds between the operator's tries to arm the brake, and until the operator gives up. */
  private static final double RETRY = 0.25;

  private static final double PATIENCE = 5;

  /** Seconds before the collision at which the raw sensors are switched on. */
  private static final double SENSING = 6;

  /**
   * Metres, beyond any zone. With a corridor they are switched on before anything is that near,
   * since a track too new to have a velocity may be going anywhere, and would stop the car.
   */
  private static final double NEIGHBOURS = 80;

  private final Layout layout;
  private final SteppedRig rig;
  private final ClosedLoop loop;
  private final Settings settings;
  private final Map<String, String> setup;
  private final World world;
  private final TestDrive control;
  private final Sightings sightings;
  private final Set<String> reasons = new LinkedHashSet<>();
  private boolean sensing;

  private Trial(
      Layout layout,
      SteppedRig rig,
      ClosedLoop loop,
      Settings settings,
      Map<String, String> setup) {
    this.settings = settings;
    this.setup = setup;
    this.layout = layout;
    this.rig = rig;
    this.loop = loop;
    control = TestDrive.unsupervised(layout);
    sightings = new Sightings(layout);
    world =
        new World(
            layout,
            rig.clock(),
            rig.bus(),
            arrival -> {
              loop.accept(arrival);
              loop.flush();
            });
    rig.connect((CanBus) world.wiring());
    rig.connect((DigitalLines) world.wiring());
  }

  /** Leaves the layout's settings adopted. */
  static Result run(Layout layout, Station station, Settings settings)
      throws BadInputException, IOException {
    try (Scratch scratch = Scratch.create("wayguard-ground")) {
      Map<String, String> setup = Setup.of(layout, CAR, scratch.folder());
      settings.adopt(setup);
      SteppedRig rig = new SteppedRig(START, CAR, scratch.folder());
      try (ClosedLoop loop =
          station.closedLoop(ReplayOptions.DEFAULT, rig, judgement -> {}, bulletin -> {})) {
        return new Trial(layout, rig, loop, settings, setup).play();
      }
    }
  }

  private Result play() throws BadInputException {
    Brake brake =
        loop.find(Brake.class)
            .orElseThrow(() -> new IllegalStateException("the brake actuator is not running"));
    if (!arm(brake)) {
      reasons.addAll(brake.brakeStatus().reasons());
      return result(Outcome.NOT_ARMED);
    }
    if (!layout.mounts().isEmpty()) {
      rig.bus().subscribe(TrackTopic.OBJECTS.filter(), this::sight);
    }
    MessageBus.Subscription commands =
        rig.bus().subscribe(TrackTopic.DRIVING_ALLOWED.of(CAR), this::overhear);
    while (!world.drive().over() && world.drive().braking().isEmpty()) {
      step();
    }
    commands.close();
    if (reasons.isEmpty()) {
      reasons.addAll(brake.brakeStatus().reasons());
    }
    while (!world.drive().over()) {
      step();
    }
    return result(Outcome.of(layout, world.drive()));
  }

  private boolean arm(Brake brake) throws BadInputException {
    for (double waited = 0; waited < PATIENCE && !world.started(); waited += RETRY) {
      try {
        brake.arm();
      } catch (BadInputException notYet) {
        // The checklist takes a moment. What stays against it is in the brake's status.
      }
      for (int i = 0; i < RETRY / TestDrive.STEP && !world.started(); i++) {
        step();
      }
    }
    return world.started();
  }

  private void step() throws BadInputException {
    switchSensors();
    rig.advance(TestDrive.STEP);
    world.advance();
  }

  /** They are configured only while they are on, or else they would be reported blind. */
  private void switchSensors() throws BadInputException {
    // Once the brake is latched and the tracks have been judged, no frame changes anything.
    double left = control.second() - world.drive().second();
    boolean due = left < SENSING || (layout.corridor() && world.drive().leastGap() < NEIGHBOURS);
    boolean wanted = due && (left > Sightings.HELD || world.drive().braking().isEmpty());
    world.sense(wanted);
    if (wanted != sensing) {
      sensing = wanted;
      Map<String, String> values = new HashMap<>(setup);
      values.putAll(wanted ? Setup.sensors(layout, CAR) : Map.of());
      settings.adopt(values);
    }
  }

  private void overhear(MessageBus.Delivery command) {
    try {
      reasons.addAll(DrivingAllowed.parse(command.payload()).reasons());
    } catch (BadInputException e) {
      throw new IllegalStateException("traffic control sent a malformed command", e);
    }
  }

  private void sight(MessageBus.Delivery message) {
    try {
      SensorReport report = SensorReport.parse(message.payload());
      sightings.add(
          report, world.drive().second(), Seconds.between(report.time(), rig.clock().now()));
    } catch (BadInputException e) {
      throw new IllegalStateException("the surroundings sent malformed objects", e);
    }
  }

  private Result result(Outcome outcome) {

    Optional<Double> collision = Optional.of(control.second()).filter(end -> control.contact());
    Optional<TestDrive.Braking> braking = world.drive().braking();
    Optional<Double> tracked = collision.flatMap(sightings::lead);
    boolean passed =
        outcome == Outcome.expected(layout)
            && control.contact() == layout.danger().isPresent()
            && (layout.mounts().isEmpty() || tracked.orElse(0.0) > TestPlan.LEAD);
    return new Result(
        passed,
        Fields.of("speed", rounded(layout.speed()))
            .and("passed", passed)
            .and("outcome", outcome)
            .and("expected", Outcome.expected(layout))
            .and("unsupervised", Outcome.of(layout, control))
            .and("leastGap", rounded(world.drive().leastGap()))
            .and("brakedAt", braking.map(at -> rounded(at.second())))
            .and(
                "brakedBefore",
                braking.flatMap(at -> collision.map(end -> rounded(end - at.second()))))
            .and("trackedBefore", tracked.map(Trial::rounded))
            .and("brakedFrom", braking.map(at -> rounded(at.speed())))
            .and("reasons", List.copyOf(reasons))
            .and("fallback", world.fallbackUsed())
            .and("sources", layout.actors().stream().map(Actor::source).distinct().toList()));
  }

  private static double rounded(double value) {
    return Math.rint(value * 100) / 100;
  }
}
