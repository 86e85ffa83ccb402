package org.wayguard.surroundings.tracking;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.time.Seconds;
import org.wayguard.trackmessages.SensedObject;

/**
 * Joins the tracks that several sensors have of one object: they get one id, and one estimate
 * weighted by their covariances. Each sensor reads what the others last posted, so none waits for
 * another, and no joined estimate goes back into a filter, so nothing is counted twice.
 */
public final class Fusion {
  /** Seconds by which another sensor's tracks may be older or newer. */
  private static final double MAX_AGE = 0.5;

  /** m/s; a velocity that is known worse than this is left out, so that nothing relies on it. */
  private static final double MAX_SPEED_ERROR = 3;

  /** m/s; a faster track joins things that do not belong together. */
  private static final double MAX_SPEED = 150;

  /** A sensor's tracks with their labels, and what to report of them. */
  record Result(List<Track> tracks, List<SensedObject> objects) {}

  private record Posting(Instant time, List<Track> tracks) {}

  private final Map<String, Posting> postings = new ConcurrentSkipListMap<>();
  private final AtomicLong numbers;

  /** Numbers its tracks from after {@code lastNumber}. */
  public Fusion(long lastNumber) {
    numbers = new AtomicLong(lastNumber);
  }

  public long lastNumber() {
    return numbers.get();
  }

  long nextNumber() {
    return numbers.incrementAndGet();
  }

  /** Forgets a sensor that is gone. */
  public void forget(String sensor) {
    postings.remove(sensor);
  }

  Result join(String sensor, Instant time, Pose pose, List<Track> tracks) {
    List<Placed> own =
        tracks.stream()
            .sorted(Comparator.comparingLong(Track::number))
            .map(track -> new Placed(track, pose.position()))
            .toList();
    List<List<Placed>> partners =
        own.stream().<List<Placed>>map(track -> new ArrayList<>()).toList();
    Map<Long, Long> eldest = new HashMap<>();
    List<Placed> foreign = new ArrayList<>();
    postings.forEach(
        (other, posting) -> {
          double age = Seconds.between(posting.time(), time);
          if (!other.equals(sensor) && Math.abs(age) <= MAX_AGE) {
            posting
                .tracks()
                .forEach(track -> eldest.merge(track.label(), track.number(), Math::min));
            List<Placed> theirs =
                posting.tracks().stream()
                    .map(track -> new Placed(track.after(age), pose.position()))
                    .toList();
            match(own, theirs, partners);
            foreign.addAll(theirs);
          }
        });
    Set<Long> taken = new HashSet<>();
    List<Track> labelled = new ArrayList<>();
    List<SensedObject> objects = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      long label = label(own.get(i).track(), partners.get(i), eldest, taken);
      labelled.add(own.get(i).track().labelled(label));
      Placed seen = partners.get(i).isEmpty() ? Parts.seated(own.get(i), foreign) : own.get(i);
      objects.add(object(label, seen, partners.get(i), pose));
    }
    postings.put(sensor, new Posting(time, List.copyOf(labelled)));
    return new Result(labelled, objects);
  }

  private static void match(List<Placed> own, List<Placed> others, List<List<Placed>> partners) {
    Pairing pairing = new Pairing(own.size());
    for (int i = 0; i < own.size(); i++) {
      for (int j = 0; j < others.size(); j++) {
        Placed a = own.get(i);
        Placed b = others.get(j);
        double apart = Steps.minus(a.centre(), b.centre()).length();
        if (apart <= a.reach() + b.reach()) {
          double surprise = surprise(a, b);
          if (surprise <= Tracker.GATE) {
            pairing.offer(i, j, surprise + apart);
          }
        }
      }
    }
    int[] partnerOf = pairing.settle();
    for (int i = 0; i < partnerOf.length; i++) {
      if (partnerOf[i] >= 0) {
        partners.get(i).add(others.get(partnerOf[i]));
      }
    }
  }

  /** Sensors see different sides, so what counts is the gap between shapes, and the velocity. */
  private static double surprise(Placed a, Placed b) {
    Body one = a.track().body();
    Body other = b.track().body();
    if (one.excludes(other) || one.isStructure() || other.isStructure()) {
      return Double.POSITIVE_INFINITY;
    }
    Coordinate[] nearest = DistanceOp.nearestPoints(a.shape(), b.shape());
    Displacement gap = new Displacement(nearest[1].x - nearest[0].x, nearest[1].y - nearest[0].y);
    double open = Math.max(0, gap.length() - one.radius() - other.radius() - Placed.SURVEY);
    Kalman first = a.track().filter();
    Kalman second = b.track().filter();
    return open
            * open
            * first
                .spread(Kalman.POSITION)
                .plus(second.spread(Kalman.POSITION))
                .surprise(Steps.unit(gap))
        + first.speedSurprise(second);
  }

  /** A track keeps its label when its partner is lost, and gives it back when the two part. */
  private static long label(
      Track track, List<Placed> partners, Map<Long, Long> eldest, Set<Long> taken) {
    boolean parted = eldest.getOrDefault(track.label(), Long.MAX_VALUE) < track.number();
    long label = parted ? track.number() : track.label();
    for (Placed partner : partners) {
      label = Math.min(label, partner.track().label());
    }
    return taken.add(label) ? label : track.number();
  }

  /** A sensor's own outline is never given up for another's, so joining hides nothing measured. */
  private static SensedObject object(long label, Placed own, List<Placed> partners, Pose pose) {
    // Sensors see different points of a body, and the way between those is no movement.
    Kalman place = own.track().filter().copy();
    Kalman motion = own.track().filter().copy();
    Body body = own.track().body().shifted(own.centre());
    for (Placed partner : partners) {
      Kalman other = partner.track().filter();
      place.update(
          Kalman.POSITION,
          Steps.minus(partner.centre(), own.centre()),
          other.spread(Kalman.POSITION));
      motion.update(Kalman.VELOCITY, other.get(Kalman.VELOCITY), other.spread(Kalman.VELOCITY));
      Body theirs = partner.track().body().shifted(partner.centre());
      body =
          body.outline().isEmpty() && !theirs.outline().isEmpty()
              ? theirs.orKindOf(body)
              : body.orKindOf(theirs);
    }
    return new SensedObject(
        Optional.of(Long.toString(label)),
        pose.toSensor(Steps.plus(own.centre(), place.get(Kalman.POSITION))),
        body.outline().stream().map(pose::toSensor).toList(),
        body.radius(),
        velocity(motion, body).map(pose::toSensor),
        body.kind());
  }

  /** The part of a wall that a passing vehicle sees moves with the vehicle; the wall does not. */
  private static Optional<Displacement> velocity(Kalman filter, Body body) {
    if (body.isStructure()) {
      return Optional.empty();
    }
    return Optional.of(filter.get(Kalman.VELOCITY))
        .filter(velocity -> velocity.length() < MAX_SPEED)
        .filter(velocity -> filter.spread(Kalman.VELOCITY).size() <= MAX_SPEED_ERROR);
  }
}
