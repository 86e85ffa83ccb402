package org.wayguard.simulator.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.ground.DrivingMode;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Pose;
import org.wayguard.simulator.ground.Actor.Source;
import org.wayguard.simulator.ground.Feed.Moment;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;

/** What receivers and a mast say of the world, with their errors and their delays. */
final class Reports {
  /** One standard deviation of a position on each axis, in metres, of m/s and of degrees. */
  private record Errors(double position, double speed, double heading) {
    /** The radius that holds 95 % of the positions. */
    double radius() {
      return 2.45 * position;
    }

    Pose blur(Pose pose, Dice dice) {
      return new Pose(
          new Displacement(
              pose.front().east() + dice.error(position),
              pose.front().north() + dice.error(position)),
          // A receiver holds a standstill, and never mistakes the gear.
          pose.speed() == 0
              ? 0
              : Math.copySign(Math.abs(pose.speed()) + dice.error(speed), pose.speed()),
          Angles.heading(pose.heading() + dice.error(heading)),
          pose.acceleration(),
          pose.yawRate());
    }
  }

  static final String MAST_NAME = "mast";

  /** RTK with two antennas, which knows its heading at a standstill too. */
  private static final Errors RTK = new Errors(0.02, 0.03, 0.1);

  private static final Errors TRACKER_UNIT = new Errors(1, 0.2, 2);
  private static final Errors MAST = new Errors(0.04, 0.15, 0.3);

  /** Metres that the mast sees all round. */
  private static final double MAST_RANGE = 150;

  private final Layout layout;
  private final MessageBus bus;
  private final Dice dice;

  Reports(Layout layout, MessageBus bus, Dice dice) {
    this.layout = layout;
    this.bus = bus;
    this.dice = dice;
  }

  /** The supervised car's receiver. */
  Feed receiver(Consumer<Arrival> station) {
    return new Feed(
        0.1,
        dice.between(0.02, 0.05),
        moment -> {
          Pose fix = RTK.blur(moment.car(), dice);
          boolean reversing = fix.speed() < 0;
          Motion motion =
              Motion.of(
                      layout.place(fix.front()),
                      Math.abs(fix.speed()),
                      Angles.heading(fix.heading() + (reversing ? 180 : 0)))
                  .withReversing(reversing)
                  .withConfidence(Confidence.ofPosition(RTK.radius()));
          return () -> station.accept(EgoState.of(moment.time(), motion));
        });
  }

  /** The others' own units, and the mast if anything is left to it. */
  List<Feed> others() {
    List<Feed> feeds = new ArrayList<>();
    for (Actor actor : layout.actors(Source.STATE)) {
      feeds.add(new Feed(0.1, dice.between(0.02, 0.05), unit(actor, TrackTopic.STATE, RTK)));
    }
    for (Actor actor : layout.actors(Source.TRACKER)) {
      feeds.add(new Feed(1, dice.between(0.1, 0.4), unit(actor, TrackTopic.TRACKER, TRACKER_UNIT)));
    }
    List<Actor> watched = layout.actors(Source.MAST);
    if (!watched.isEmpty()) {
      Displacement foot = layout.road().point(dice.between(10, 30), dice.sign() * 10);
      Pose mast = new Pose(foot, 0, dice.between(0, 360), 0, 0);
      feeds.add(new Feed(0.1, dice.between(0.04, 0.1), moment -> scan(mast, watched, moment)));
    }
    return feeds;
  }

  private Function<Moment, Runnable> unit(Actor actor, TrackTopic topic, Errors errors) {
    return moment -> {
      Pose fix = errors.blur(actor.at(moment.second()), dice);
      VehicleState state =
          new VehicleState(
              moment.time(),
              layout.place(fix.front()),
              fix.speed(),
              fix.heading(),
              DrivingMode.MANUAL,
              OptionalDouble.of(errors.radius()),
              OptionalDouble.of(actor.figure().length()),
              OptionalDouble.of(actor.figure().width()));
      return () -> bus.publish(topic.of(actor.name()), state.toJson());
    };
  }

  /** The mast sees the supervised car like any other. */
  private Runnable scan(Pose mast, List<Actor> watched, Moment moment) {
    List<SensedObject> objects = new ArrayList<>();
    sense(mast, "car0", Car.FIGURE, moment.car()).ifPresent(objects::add);
    for (Actor actor : watched) {
      sense(mast, actor.name(), actor.figure(), actor.at(moment.second())).ifPresent(objects::add);
    }
    SensorReport report =
        new SensorReport(
            moment.time(),
            layout.place(mast.front()),
            mast.heading(),
            Optional.of(new SensorReport.FieldOfView(MAST_RANGE, 360)),
            Optional.empty(),
            objects);
    return () -> bus.publish(TrackTopic.OBJECTS.of(MAST_NAME), report.toJson());
  }

  private Optional<SensedObject> sense(Pose mast, String id, Figure figure, Pose truth) {
    Pose seen = MAST.blur(truth, dice);
    Displacement centre = mast.to(seen.point(figure.length() / 2, 0));
    return centre.length() > MAST_RANGE
        ? Optional.empty()
        : Optional.of(
            new SensedObject(
                Optional.of(id),
                inFrame(mast, centre),
                figure.corners(seen).stream()
                    .map(corner -> inFrame(mast, mast.to(corner)))
                    .toList(),
                0,
                Optional.of(inFrame(mast, Displacement.along(seen.heading(), seen.speed()))),
                Optional.of(figure.kind())));
  }

  private static SensorPoint inFrame(Pose sensor, Displacement step) {
    return new SensorPoint(step.ahead(sensor.heading()), step.left(sensor.heading()));
  }
}
