package org.wayguard.trustsystem;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.check.Sender;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;

/** The vehicles that are heard, signed or not. */
final class Traffic {
  /** The one heard longest ago comes first. */
  private final Map<Sender, Vehicle> vehicles = new LinkedHashMap<>();

  private long unrated;

  /**
   * At the bound, a newcomer takes the room of one that has fallen silent, or else goes unrated.
   */
  void hear(Judgement judgement, Cam cam, boolean egoBlind, int limit) {
    double now = Seconds.sinceEpoch(judgement.time());
    Sender sender = judgement.sender().orElseThrow();
    Vehicle vehicle = vehicles.remove(sender);
    forget(now, vehicles.size() >= limit ? Vehicle.PRESENCE : Vehicle.LIFETIME);
    if (vehicles.size() >= limit) {
      unrated++;
      return;
    }
    if (vehicle == null || vehicle.silence(now) > Vehicle.LIFETIME) {
      vehicle = new Vehicle(sender);
    }
    vehicles.put(sender, vehicle);
    vehicle.hear(judgement, cam, egoBlind);
  }

  /** Drops those that have been silent for more than so many seconds. */
  void forget(double now, double silence) {
    for (Iterator<Vehicle> all = vehicles.values().iterator();
        all.hasNext() && all.next().silence(now) > silence; ) {
      all.remove();
    }
  }

  Optional<Vehicle> find(Sender sender) {
    return Optional.ofNullable(vehicles.get(sender));
  }

  /** Of those present that claim a station id, the one with a valid signature. */
  Optional<Vehicle> named(long station, double now) {
    return present(now)
        .filter(vehicle -> vehicle.sender.station() == station)
        .max(Comparator.comparing(vehicle -> vehicle.sender.signer().isPresent()));
  }

  Collection<Vehicle> all() {
    return vehicles.values();
  }

  Stream<Vehicle> present(double now) {
    return all().stream().filter(vehicle -> vehicle.silence(now) <= Vehicle.PRESENCE);
  }

  /** How many CAMs found no room. */
  long unrated() {
    return unrated;
  }

  void transfer(Tape tape) {
    for (Sender sender : tape.pass(List.copyOf(vehicles.keySet()))) {
      vehicles.computeIfAbsent(sender, Vehicle::new).transfer(tape);
    }
    unrated = tape.pass(unrated);
  }
}
