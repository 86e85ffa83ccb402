package org.wayguard.simulator.ground;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.time.Seconds;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Pose;
import org.wayguard.simulator.ground.Feed.Moment;
import org.wayguard.simulator.sensors.ChirpRadar;
import org.wayguard.simulator.sensors.Ground;
import org.wayguard.simulator.sensors.PinholeCamera;
import org.wayguard.simulator.sensors.Solid;
import org.wayguard.simulator.sensors.SpinningLidar;
import org.wayguard.simulator.sensors.Viewpoint;
import org.wayguard.tables.Values;
import org.wayguard.trackmessages.TrackTopic;

/** Publishes a layout's scans, chirps and boxes on the {@code raw} topics. */
final class RawSensors {
  private static final SpinningLidar.Model LIDAR = SpinningLidar.Model.FORWARD;
  private static final ChirpRadar.Model RADAR = ChirpRadar.Model.LONG_RANGE;
  private static final PinholeCamera.Model CAMERA = PinholeCamera.Model.FULL_HD;

  private interface Generator {
    Bytes frame(Viewpoint from, Ground ground, List<Solid> solids);
  }

  private RawSensors() {}

  /** The keys of the mount's {@code sensor~ID}, on a car of that name. */
  static Map<String, Object> settings(Mount mount, Layout layout, String car) {
    Fields place =
        mount
            .mast()
            .map(
                mast ->
                    Fields.of("latitude", layout.place(mast.front()).latitude())
                        .and("longitude", layout.place(mast.front()).longitude())
                        .and("heading", mast.heading()))
            .orElse(Fields.of("vehicle", car).and("forward", -Mount.RACK));
    return place
        .and("kind", Values.code(mount.kind()))
        .and("height", mount.height())
        .and(
            switch (mount.kind()) {
              case LIDAR -> Fields.of("angle", LIDAR.fieldOfView());
              case RADAR -> Fields.of("angle", RADAR.fieldOfView()).and(RADAR.settings());
              case CAMERA -> Fields.of("angle", CAMERA.fieldOfView());
            });
  }

  /** Ten frames a second, each with the line that dates it. */
  static Feed feed(Mount mount, Layout layout, MessageBus bus, Dice dice) {
    Generator generator =
        switch (mount.kind()) {
          case LIDAR -> new SpinningLidar(LIDAR, dice.bits())::scan;
          case RADAR -> new ChirpRadar(RADAR, dice.bits())::frame;
          case CAMERA -> new PinholeCamera(CAMERA, dice.bits())::json;
        };
    return new Feed(
        0.1,
        // Simulated processing takes no time, so this stands for it too.
        dice.between(0.06, 0.1),
        moment -> {
          String date =
              String.format(Locale.ROOT, "#time=%.6f\n", Seconds.sinceEpoch(moment.time()));
          Bytes frame =
              Bytes.concat(
                  Bytes.of(date.getBytes(StandardCharsets.US_ASCII)),
                  generator.frame(
                      viewpoint(mount, moment.car()), Ground.LEVEL, solids(mount, layout, moment)));
          return () -> bus.publish(TrackTopic.RAW.of(mount.name()), frame);
        });
  }

  private static Viewpoint viewpoint(Mount mount, Pose car) {
    Pose carrier = mount.mast().orElse(car);
    Displacement at = carrier.point(mount.mast().isPresent() ? 0 : Mount.RACK, 0);
    return Viewpoint.of(at.east(), at.north(), mount.height(), carrier.heading())
        .moving(carrier.heading(), carrier.speed());
  }

  private static List<Solid> solids(Mount mount, Layout layout, Moment moment) {
    List<Solid> solids = new ArrayList<>();
    layout.actors().forEach(actor -> solids.add(solid(actor.figure(), actor.at(moment.second()))));
    if (mount.mast().isPresent()) {
      solids.add(solid(Car.FIGURE, moment.car()));
    }
    return solids;
  }

  private static Solid solid(Figure figure, Pose pose) {
    Solid person = Solid.person();
    Displacement centre = pose.point(figure.length() / 2, 0);
    return Solid.box(
            figure.kind(),
            figure.length(),
            figure.width(),
            figure.height(),
            (figure.kind().equals(person.kind()) ? person : Solid.car()).crossSection())
        .at(centre.east(), centre.north(), pose.heading(), pose.speed());
  }
}
