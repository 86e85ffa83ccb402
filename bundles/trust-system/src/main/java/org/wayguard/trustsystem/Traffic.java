package org.wayguard.trustsystem;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.wayguard.api.check.Sender;
import org.wayguard.api.message.Cam;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.Seconds;
import org.wayguard.recency.RecencyTable;

/** The vehicles that are heard, signed or not. */
final class Traffic {
  private final RecencyTable<Sender, Vehicle> vehicles = new RecencyTable<>();

  private long unrated;

  /**
   * At the bound, a newcomer takes the room of one that has fallen silent, or else goes unrated.
   */
  void hear(Judgement judgement, Cam cam, boolean egoBlind, int limit) {
    double now = Seconds.sinceEpoch(judgement.time());
    Sender sender = judgement.sender().orElseThrow();
    Vehicle vehicle = vehicles.get(sender).orElse(null);
    forget(now, vehicle == null && vehicles.size() >= limit ? Vehicle.PRESENCE : Vehicle.LIFETIME);
    if (vehicle == null && vehicles.size() >= limit) {
      unrated++;
      return;
    }
    if (vehicle == null || vehicle.silence(now) > Vehicle.LIFETIME) {
      vehicle = new Vehicle(sender);
    }
    vehicles.put(sender, vehicle, limit);
    vehicle.hear(judgement, cam, egoBlind);
  }

  /** Drops those that have been silent for more than so many seconds. */
  void forget(double now, double silence) {
    vehicles.prune(vehicle -> vehicle.silence(now) > silence);
  }

  Optional<Vehicle> find(Sender sender) {
    return vehicles.get(sender);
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
    for (Sender sender : tape.pass(all().stream().map(vehicle -> vehicle.sender).toList())) {
      Vehicle vehicle = vehicles.get(sender).orElseGet(() -> new Vehicle(sender));
      vehicle.transfer(tape);
      vehicles.put(sender, vehicle, Integer.MAX_VALUE);
    }
    unrated = tape.pass(unrated);
  }
}
