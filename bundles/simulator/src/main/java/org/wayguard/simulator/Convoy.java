package org.wayguard.simulator;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.EgoState;

/**
 * The demo's traffic round a closed-loop car. Its script runs on the car's odometer, in beats of
 * {@link #SPEED} metres. So all pull away and stop with the car, and no stop spoils a scene.
 */
public final class Convoy {
  /** m/s at which all cruise, and at which a beat is a second. */
  public static final double SPEED = 15;

  /** The beats at which each scene begins and ends. */
  public static final double OVERTAKE = 6;

  public static final double OVERTAKEN = 13.5;
  public static final double GHOST = 16.5;
  public static final double GHOST_GONE = 23;
  public static final double LIE = 29.5;

  /** Seconds from a fix to its reception. A fix's derivatives need the odometer a little later. */
  private static final double LATENCY = 0.03;

  /** Steps of the odometer that are kept: more than the ten seconds of a path history. */
  private static final int MEMORY = 4096;

  private static final double HDOP = 0.8;
  private static final double VDOP = 1.2;
  private static final Body CAR = new Body(StationType.PASSENGER_CAR, 4.6, 1.8);
  private static final Body TRUCK = new Body(StationType.HEAVY_TRUCK, 12, 2.5);

  /** The senders, whose station ids are short enough to be read in a caption. */
  public enum Role {
    LEADER(101),
    OVERTAKER(102),
    TRUCK(103),
    FOLLOWER(104),
    GHOST(666);

    private final long station;

    Role(long station) {
      this.station = station;
    }

    public long station() {
      return station;
    }
  }

  /** A sender, which is on the air from one beat to another. */
  private record Voice(
      Pseudonym sender, Navigation navigation, Awareness.Generator cams, Modem modem) {}

  private final Road road;
  private final double front;
  private final Instant start;
  private final double step;
  private final Airwaves air;
  private final Dice dice;
  private final Scene scene;
  private final Radar radar;
  private final List<Voice> voices = new ArrayList<>();
  private final double[] beats = new double[MEMORY];
  private long steps;

  /**
   * A convoy that stands.
   *
   * @param front metres along the road at which the car's front starts
   * @param step seconds between two calls of {@link #follow}, from {@code start} on
   */
  public Convoy(Road road, double front, Instant start, double step, Airwaves air, Dice dice) {
    this.road = road;
    this.front = front;
    this.start = start;
    this.step = step;
    this.air = air;
    this.dice = dice;
    scene = new Scene(road, course(0, 0, dice), Double.POSITIVE_INFINITY, dice);
    addHonest(Role.TRUCK, new Vehicle(TRUCK, course(-1, -52, dice)));
    addHonest(Role.FOLLOWER, new Vehicle(CAR, course(0, -40, dice)));
    addOvertaker();
    addLeader();
    addGhost();
    radar = new Radar(scene, 1, dice.fork());
  }

  /** It closes in on the leader, swerves out at 4.5 m/s², passes, and settles ahead of it. */
  private void addOvertaker() {
    Course course = course(0, 40, dice);
    course.changeSpeed(OVERTAKE - 0.5, 7, 2.5, 0.5);
    course.changeLane(OVERTAKE + 3.3, 2.2, 1);
    course.changeSpeed(OVERTAKEN + 1, -7, 2, 0.5);
    course.changeLane(OVERTAKEN + 0.5, 3.5, -1);
    addHonest(Role.OVERTAKER, new Vehicle(CAR, course));
  }

  /** It comes to claim a place 10 m ahead of its own, so smoothly that only the radar can tell. */
  private void addLeader() {
    long seed = dice.bits();
    scene.place(new Vehicle(CAR, course(0, 76, new Dice(seed))));
    Course claimed = course(0, 76, new Dice(seed));
    claimed.changeSpeed(LIE, 2.5, 2, 0.5);
    claimed.changeSpeed(LIE + 4, -2.5, 2, 0.5);
    broadcast(Role.LEADER, new Vehicle(CAR, claimed), 0, Double.POSITIVE_INFINITY);
  }

  /** It appears in the empty lane ahead, and fakes a full brake. */
  private void addGhost() {
    Course course = course(0, 58, dice);
    course.changeSpeed(GHOST + 3, -SPEED, 8, 0.3);
    broadcast(Role.GHOST, new Vehicle(CAR, course), GHOST, GHOST_GONE);
  }

  private Course course(int lane, double ahead, Dice draws) {
    Course course = new Course(road, lane, front + ahead, SPEED, draws);
    course.retime(this::beatAt);
    return course;
  }

  private void addHonest(Role role, Vehicle vehicle) {
    scene.place(vehicle);
    broadcast(role, vehicle, 0, Double.POSITIVE_INFINITY);
  }

  private void broadcast(Role role, Vehicle vehicle, double from, double to) {
    Pseudonym sender = new Pseudonym(role.station(), vehicle, from, to, List.of());
    Navigation navigation =
        new Navigation(
            vehicle.course(), Receiver.DIFFERENTIAL, road.origin(), start, 1, dice.fork());
    voices.add(
        new Voice(
            sender,
            navigation,
            new Awareness().new Generator(sender, navigation),
            air.modem(sender)));
  }

  /** Lets a step pass, after which the car has come so many metres, and gives the frames heard. */
  public void follow(double odometer, Consumer<Arrival> station) {
    double from = steps * step - LATENCY;
    steps++;
    double beat = odometer / SPEED;
    beats[(int) (steps % MEMORY)] = beat;
    double to = steps * step - LATENCY;
    Instant now = start.plus(Seconds.toDuration(steps * step));
    for (Voice voice : voices) {
      Pseudonym sender = voice.sender();
      if (beat < sender.from() || beat >= sender.to()) {
        continue;
      }
      List<Message> messages = new ArrayList<>();
      for (Navigation.Fix fix : voice.navigation().fixes(from, to)) {
        voice.cams().next(fix).ifPresent(messages::add);
      }
      if (sender.station() == Role.GHOST.station()) {
        Pseudonym lately = new Pseudonym(sender.station(), sender.vehicle(), from, to, List.of());
        messages.addAll(new BrakeLight().messages(lately, voice.navigation()));
      }
      for (Message message : messages) {
        station.accept(Frame.ethernet(now, voice.modem().send(message, message.motion())));
      }
    }
  }

  /** A recent state of the car, with what its radar saw then. */
  public EgoState withRadar(EgoState ego) {
    return new EgoState(
            ego.time(),
            ego.motion(),
            OptionalDouble.of(HDOP),
            OptionalDouble.of(VDOP),
            Optional.of(radar.scan(Seconds.between(start, ego.time()))))
        .withStation(Scene.EGO);
  }

  private double beatAt(double second) {
    double newest = (double) steps;
    double place = Math.max(Math.max(0, newest - MEMORY + 1), Math.min(newest, second / step));
    long before = (long) place;
    double early = beats[(int) (before % MEMORY)];
    double late = beats[(int) (Math.min(steps, before + 1) % MEMORY)];
    return early + (late - early) * (place - before);
  }
}
