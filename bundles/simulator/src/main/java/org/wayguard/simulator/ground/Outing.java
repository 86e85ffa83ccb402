package org.wayguard.simulator.ground;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Station;
import org.wayguard.api.time.Clock;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Road;
import org.wayguard.tables.Values;

/** One layout, as the demo plays it. */
public final class Outing {
  /** The supervised car's ID. */
  public static final String CAR = "ego";

  /** When simulated time begins. */
  public static final Instant START = Instant.parse("2026-05-04T09:00:00Z");

  /** Seconds in which the world moves once. */
  public static final double STEP = TestDrive.STEP;

  /**
   * How a drive has ended.
   *
   * @param outcome as in the rows of {@code simulate}
   * @param leastGap metres between the true outlines
   */
  public record Ending(boolean expected, String outcome, double leastGap, List<?> reasons) {}

  private final Layout layout;

  private Outing(Layout layout) {
    this.layout = layout;
  }

  /** The closed-loop scenarios, each with a line on what happens in it. */
  public static SortedMap<String, String> scenarios() {
    SortedMap<String, String> all = new TreeMap<>();
    for (GroundScenario scenario : GroundScenario.values()) {
      all.put(Values.code(scenario), scenario.description());
    }
    return all;
  }

  /** One of {@link #scenarios}, at so many m/s. */
  public static Outing of(String name, long seed, double speed) {
    return new Outing(
        Stream.of(GroundScenario.values())
            .filter(scenario -> Values.code(scenario).equals(name))
            .findAny()
            .orElseThrow()
            .draw(seed, OptionalDouble.of(speed)));
  }

  /**
   * A car with a corridor, and a person whom a mast sees walk into its lane at the road's origin.
   *
   * @param meeting the second at which both are there, had the car been at its speed from the start
   */
  public static Outing towardsPedestrian(Road road, double speed, double meeting, Dice dice) {
    double walk = 1.6;
    double aside = 2 * road.laneWidth();
    Route way =
        Route.through(
            road.crossing(90 * road.passingSide()),
            0,
            meeting,
            1,
            along -> 0,
            Sketch.pace(meeting - aside / walk, walk));
    return new Outing(
        new Layout(
            road,
            Optional.empty(),
            new Route(road, -Car.FRONT - speed * meeting, 1, along -> 0, Sketch.pace(0, speed)),
            speed,
            List.of(new Actor("person", Figure.person(dice), way, Actor.Source.MAST)),
            List.of(),
            true,
            OptionalDouble.empty(),
            Double.POSITIVE_INFINITY,
            dice.bits()));
  }

  /** What a station must be told, with the map written into a folder. */
  public Map<String, String> settings(Path folder) throws IOException {
    Map<String, String> values = new TreeMap<>(Setup.of(layout, CAR, folder));
    values.putAll(Setup.sensors(layout, CAR));
    return values;
  }

  /** Drives it in simulated time, just as {@code simulate} does. */
  public Ending simulate(Station station, Settings settings) throws BadInputException, IOException {
    Trial.Result result = Trial.run(layout, station, settings);
    Fields row = result.row();
    return new Ending(
        result.passed(),
        Values.code((Outcome) requireNonNull(row.get("outcome"))),
        (Double) requireNonNull(row.get("leastGap")),
        (List<?>) requireNonNull(row.get("reasons")));
  }

  /** Puts all at the start, where it stands until the brake is released. */
  public Lap start(Clock clock, BrakeWiring wiring, MessageBus bus, Consumer<Arrival> station) {
    return new Lap(new World(layout, clock, wiring, bus, station));
  }

  /** The layout at play. One thread calls it. */
  public final class Lap {
    private final World world;

    private Lap(World world) {
      this.world = world;
    }

    /** Catches up with the clock, and calls {@code moved} after each {@link #STEP}. */
    public void advance(Runnable moved) {
      world.advance(moved);
    }

    /** When its first step began. */
    public Instant start() {
      return world.start();
    }

    /** From now on the driver only holds the speed. */
    public void cruise() {
      world.drive().cruise();
    }

    /** Puts the others where they are at a second, from which they go on. */
    public void cue(double second) {
      world.drive().cue(second);
    }

    /** Metres that the car has come. */
    public double odometer() {
      return world.drive().odometer();
    }

    /** m/s, never negative. */
    public double speed() {
      return Math.abs(world.drive().car().speed());
    }

    /** Metres to the nearest other, at the closest so far. */
    public double leastGap() {
      return world.drive().leastGap();
    }

    /** Absent while the drive goes on. */
    public Optional<Ending> ending(List<String> reasons) {
      Outcome outcome = Outcome.of(layout, world.drive());
      return world.drive().over()
          ? Optional.of(
              new Ending(
                  outcome == Outcome.expected(layout), Values.code(outcome), leastGap(), reasons))
          : Optional.empty();
    }
  }
}
