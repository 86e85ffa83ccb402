package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.application.Application;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;
import org.wayguard.steppedrig.SteppedRig;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.Radio;
import org.wayguard.trackmessages.CommandKey;
import org.wayguard.trackmessages.SensedObject;
import org.wayguard.trackmessages.SensorPoint;
import org.wayguard.trackmessages.SensorReport;
import org.wayguard.trackmessages.TrackTopic;
import org.wayguard.trackmessages.VehicleState;
import org.wayguard.trafficcontrol.supervision.GeofenceEntry;
import org.wayguard.trafficcontrol.supervision.GeofenceSettings;
import org.wayguard.trafficcontrol.supervision.TrackSettings;
import org.wayguard.trafficcontrol.supervision.TrafficControlApplication;
import org.wayguard.trafficcontrol.supervision.VehicleEntry;
import org.wayguard.trafficcontrol.supervision.VehicleSettings;

/**
 * Times traffic control's cycle for 200 vehicles and 1,000 objects, in simulated time on one
 * thread.
 *
 * <p>Ten two-way roads lie 40 m apart, with a vehicle every 100 m in each lane, at 30 to 80 km/h
 * and in its corridor. There are 20 geofences. Each road's sensor sees its 20 vehicles and 100
 * objects beside it. Everything reports at 10 Hz. With the argument {@code open} there is no map,
 * so that most vehicles are stopped.
 *
 * <p>{@code heartbeat} decides for every vehicle, and signs, writes and encodes its command. {@code
 * reports} parses what arrives in 10 ms, checks the lanes of the new states, and decides for every
 * vehicle. {@code upkeep} prepares zones. The broker's client is left out.
 */
public final class TrafficCycle {
  private static final int ROADS = 10;
  private static final int VEHICLES_ON_ROAD = 20;
  private static final int OBJECTS_BESIDE_ROAD = 100;
  private static final int CYCLES = 500;
  private static final Position ORIGIN = new Position(57.78, 12.77);

  private TrafficCycle() {}

  public static void main(String[] arguments) throws IOException {
    Path map = Files.writeString(Files.createTempFile("track", ".xodr"), map());
    try {
      measure(
          List.of(arguments).contains("open") ? "" : map.toString(),
          map.resolveSibling(map.getFileName() + ".home"));
    } finally {
      Files.delete(map);
    }
  }

  private static void measure(String map, Path home) {
    TrafficControlApplication control =
        new TrafficControlApplication(Defaults.of(TrackSettings.class, Map.of("map", map)));
    for (int i = 0; i < ROADS * VEHICLES_ON_ROAD; i++) {
      Map<String, ?> values = Map.of("corridor", true, "key", CommandKey.generate().text());
      control.addVehicle(
          new VehicleEntry(
              Defaults.of(VehicleSettings.class, values), Map.of("service.pid", "vehicle~" + i)));
    }
    for (int i = 0; i < 2 * ROADS; i++) {
      Map<String, ?> values = Map.of("geoJson", square(-450 + 45 * i, i < ROADS ? -45 : 400));
      control.addGeofence(
          new GeofenceEntry(
              Defaults.of(GeofenceSettings.class, values), Map.of("service.pid", "geofence~" + i)));
    }
    TimedRig rig = new TimedRig(new SteppedRig(Radio.START, "control", home));
    Application.Instance instance = control.start(rig, Optional.empty());
    for (int cycle = 0; cycle < 2 * CYCLES; cycle++) {
      if (cycle == CYCLES) {
        rig.forgetTimes();
      }
      report(rig.stepped, cycle % ROADS, cycle / 100.0);
      rig.stepped.advance(0.01);
    }
    System.out.println(instance.status(rig.clock().now()));
    rig.print();
    instance.stop();
  }

  private static void report(SteppedRig rig, int road, double seconds) {
    Instant now = rig.clock().now();
    double speed = 8.33 + 13.89 * road / (ROADS - 1);
    List<SensedObject> objects = new ArrayList<>();
    for (int i = 0; i < VEHICLES_ON_ROAD; i++) {
      int way = i % 2 == 0 ? 1 : -1;
      double x = way * ((50 * i + speed * seconds) % 1000 - 500);
      VehicleState state =
          VehicleState.of(now, at(x, 40 * road - 1.75 * way), speed, 180 - 90 * way);
      deliver(
          rig, TrackTopic.STATE.of(Integer.toString(road * VEHICLES_ON_ROAD + i)), state.toJson());
      objects.add(box(x - 2.4 * way, -1.75 * way, 2.4, 0.95, speed * way));
    }
    for (int i = 0; i < OBJECTS_BESIDE_ROAD; i++) {
      double speedOfObject = i % 3 == 0 ? 1.4 : 0;
      objects.add(
          box(
              -500 + 10 * i + speedOfObject * seconds,
              (i % 2 * 2 - 1) * (6 + i % 7),
              0.4,
              0.4,
              speedOfObject));
    }
    SensorReport seen =
        new SensorReport(now, at(0, 40 * road), 90, Optional.empty(), Optional.empty(), objects);
    deliver(rig, TrackTopic.OBJECTS.of("mast" + road), seen.toJson());
  }

  private static SensedObject box(
      double x, double y, double halfLength, double halfWidth, double speed) {
    return new SensedObject(
        Optional.empty(),
        new SensorPoint(x, y),
        List.of(
            new SensorPoint(x - halfLength, y - halfWidth),
            new SensorPoint(x + halfLength, y - halfWidth),
            new SensorPoint(x + halfLength, y + halfWidth),
            new SensorPoint(x - halfLength, y + halfWidth)),
        0,
        Optional.of(new SensorPoint(speed, 0)),
        Optional.empty());
  }

  private static void deliver(SteppedRig rig, String topic, String json) {
    rig.bus()
        .deliver(
            new MessageBus.Delivery(topic, Bytes.of(json.getBytes(StandardCharsets.UTF_8)), false));
  }

  private static Position at(double east, double north) {
    return ORIGIN.plus(new Displacement(east, north));
  }

  private static String square(double east, double north) {
    return RowWriter.toJson(
        Fields.of("type", "Polygon")
            .and(
                "coordinates",
                List.of(
                    Stream.of(
                            at(east, north),
                            at(east + 9, north),
                            at(east + 9, north + 9),
                            at(east, north + 9),
                            at(east, north))
                        .map(corner -> List.of(corner.longitude(), corner.latitude()))
                        .toList())));
  }

  private static String map() {
    String lane =
        "<lane id='%d' type='driving'><width sOffset='0' a='3.5' b='0' c='0' d='0'/></lane>";
    StringBuilder text =
        new StringBuilder(
            "<OpenDRIVE><header><geoReference>+proj=tmerc +lat_0=%s +lon_0=%s +datum=WGS84</geoReference></header>"
                .formatted(ORIGIN.latitude(), ORIGIN.longitude()));
    for (int road = 0; road < ROADS; road++) {
      text.append(
          """
          <road id='%d' length='1400'>
          <planView><geometry s='0' x='-700' y='%d' hdg='0' length='1400'><line/></geometry></planView>
          <lanes><laneSection s='0'><left>%s</left><right>%s</right></laneSection></lanes></road>
          """
              .formatted(road, 40 * road, lane.formatted(1), lane.formatted(-1)));
    }
    return text.append("</OpenDRIVE>").toString();
  }
}
