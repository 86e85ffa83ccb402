package org.wayguard.trustsystem;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/**
 * TI_env: satellite reception, as measured or as remembered of this place, times the share of CAMs
 * that arrive.
 */
final class Environment {
  /** Seconds and metres between two fixes up to which the way between them is remembered too. */
  private static final double MAX_PAUSE = 5;

  private static final double MAX_STRETCH = 200;

  /** Metres within which a free line of sight loses next to nothing; further out, loss is range. */
  private static final double EARSHOT = 150;

  /** Seconds of silence after which a sender has gone, rather than been drowned. */
  private static final double GONE = 10;

  /**
   * The share of lost CAMs that makes an index by itself, where nothing is known of the satellites.
   */
  private static final double EVIDENT_LOSS = 0.1;

  private final Optional<Archivist> archivist;
  private Circles circles = new Circles();
  private Optional<Position> lastPlace = Optional.empty();
  private double lastTime = Scale.NEVER;
  private double lastPdop;
  private Fields figures = Fields.NONE;

  Environment(Optional<Archivist> archivist) {
    this.archivist = archivist;
  }

  Rating rate(Ego ego, Traffic traffic, TrustSettings settings) {
    takeInFile(settings.maxCircles());
    Optional<Position> place = ego.pose().map(Pose::front);
    OptionalDouble pdop = ego.pdop();
    if (place.isPresent() && pdop.isPresent()) {
      remember(ego.time(), place.get(), pdop.getAsDouble(), settings.maxCircles());
    } else if (place.isPresent()) {
      pdop = circles.recall(place.get());
    }
    figures = Fields.of("pdop", pdop).and("recalled", pdop.isPresent() && ego.pdop().isEmpty());
    OptionalDouble gps = Ego.gpsTrust(pdop, settings);
    OptionalDouble loss =
        place.map(here -> loss(here, ego.time(), traffic)).orElse(OptionalDouble.empty());
    double delivery = 1 - loss.orElse(0);
    return new Rating(
        gps.isPresent() || loss.orElse(0) >= EVIDENT_LOSS
            ? OptionalDouble.of(gps.orElse(1) * delivery)
            : gps,
        Fields.of("gps", gps).and("delivery", loss.isEmpty() ? loss : OptionalDouble.of(delivery)));
  }

  /** Each sender counts the same, however often it sends. */
  private static OptionalDouble loss(Position here, double now, Traffic traffic) {
    DoubleSummaryStatistics loss = new DoubleSummaryStatistics();
    for (Vehicle vehicle : traffic.all()) {
      Position there = vehicle.silence(now) <= GONE ? vehicle.reported(now).orElse(null) : null;
      if (there != null && here.distanceTo(there) <= EARSHOT) {
        vehicle.cadence.loss(now).ifPresent(loss);
      }
    }
    return loss.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(loss.getAverage());
  }

  /** A second pass has its fixes at other spots, so the circles between two fixes are filled in. */
  private void remember(double now, Position place, double pdop, int limit) {
    if (lastPlace.isPresent()
        && Math.abs(now - lastTime) <= MAX_PAUSE
        && lastPlace.get().distanceTo(place) <= MAX_STRETCH) {
      Position from = lastPlace.get();
      Displacement way = from.to(place);
      int steps = (int) Math.ceil(way.length() / Circles.RADIUS);
      for (int i = 1; i < steps; i++) {
        double share = (double) i / steps;
        long key =
            Circles.key(from.plus(new Displacement(way.east() * share, way.north() * share)));
        if (key != Circles.key(from)) {
          put(key, lastPdop + share * (pdop - lastPdop), limit);
        }
      }
    }
    put(Circles.key(place), pdop, limit);
    lastPlace = Optional.of(place);
    lastTime = now;
    lastPdop = pdop;
  }

  private void put(long key, double pdop, int limit) {
    if (circles.put(key, (float) pdop, limit)) {
      archivist.ifPresent(disk -> disk.save(key, (float) pdop));
    }
  }

  /** What has been seen since the start is newer than what the file held. */
  private void takeInFile(int limit) {
    archivist
        .flatMap(Archivist::takeLoaded)
        .filter(stored -> stored.size() > circles.size())
        .ifPresent(
            stored -> {
              circles.forEach((key, pdop) -> stored.put(key, pdop, limit));
              circles = stored;
            });
  }

  /** Those behind the last rating. */
  Fields figures() {
    return figures;
  }

  Fields status() {
    return Fields.of("circles", circles.size())
        .and("storeFault", archivist.flatMap(Archivist::fault));
  }

  void stop() {
    archivist.ifPresent(Archivist::stop);
  }

  void transfer(Tape tape) {
    Bytes own = circles.toBytes();
    Bytes passed = tape.pass(own);
    circles = passed.equals(own) ? circles : Circles.of(passed);
    lastPlace = tape.pass(lastPlace);
    lastTime = tape.pass(lastTime);
    lastPdop = tape.pass(lastPdop);
  }
}
