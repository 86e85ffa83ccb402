package org.wayguard.trafficcontrol.supervision;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Shape;
import org.wayguard.tables.SettingFile;
import org.wayguard.trafficcontrol.opendrive.LaneId;

/** The settings with all that they name read in. It does not change. */
final class Ground {
  private static final System.Logger LOG = System.getLogger(Ground.class.getName());

  final Setup setup;
  final TrackSettings track;
  final Names commanded;
  final List<String> requiredSensors;
  final Set<String> laneTypes;
  final List<Geofence> geofences = new ArrayList<>();
  final Optional<LaneMap> map;

  /** Why the map or a geofence is missing. */
  final Optional<String> fault;

  private final Names reversedRoads;
  private final Map<String, VehicleProfile> profiles = new HashMap<>();
  private final String mapVersion;
  private @Nullable List<Shape> shapes;

  /** Reads the files. The map is taken from {@code before} if its file is as it was. */
  Ground(Setup setup, Optional<Path> home, Optional<Ground> before) {
    this.setup = setup;
    track = setup.track();
    commanded = Names.of(track.vehicles());
    requiredSensors = Names.listed(track.requiredSensors());
    laneTypes = Set.copyOf(Names.listed(track.laneTypes()));
    reversedRoads = Names.of(track.reversedRoads());
    setup.vehicles().forEach((id, own) -> profiles.put(id, VehicleProfile.of(id, own, home)));
    List<String> faults = new ArrayList<>();
    for (Map.Entry<String, GeofenceSettings> fence : new TreeMap<>(setup.geofences()).entrySet()) {
      try {
        if (fence.getValue().enabled()) {
          geofences.add(new Geofence(fence.getKey(), fence.getValue(), home));
        }
      } catch (BadInputException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    SettingFile file = LaneMap.file(track.map(), home);
    String version = file.version();
    mapVersion = version;
    Optional<LaneMap> lanes =
        before.filter(old -> old.mapVersion.equals(version)).flatMap(old -> old.map);
    try {
      if (lanes.isEmpty() && !track.map().isEmpty()) {
        lanes = Optional.of(LaneMap.read(file, warning -> LOG.log(Level.WARNING, warning)));
      }
    } catch (BadInputException e) {
      faults.add(String.valueOf(e.getMessage()));
    }
    map = lanes;
    fault = faults.stream().findFirst();
  }

  VehicleProfile profile(String id) {
    return profiles.getOrDefault(id, VehicleProfile.DEFAULT);
  }

  /** The first thing that could not be read, be it a key. */
  Optional<String> anyFault() {
    return fault.or(
        () -> profiles.values().stream().flatMap(profile -> profile.fault().stream()).findFirst());
  }

  boolean reversed(LaneId lane) {
    return reversedRoads.has(lane.road()) || reversedRoads.has(lane.road() + ":" + lane.lane());
  }

  /** Made by the first thread that asks. */
  synchronized List<Shape> shapes() {
    if (shapes == null) {
      List<Shape> all = new ArrayList<>();
      map.ifPresent(lanes -> all.addAll(lanes.shapes(laneTypes, this::reversed)));
      geofences.forEach(fence -> all.addAll(fence.shapes()));
      shapes = List.copyOf(all);
    }
    return shapes;
  }
}
