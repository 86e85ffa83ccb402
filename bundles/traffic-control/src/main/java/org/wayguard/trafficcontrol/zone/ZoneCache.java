package org.wayguard.trafficcontrol.zone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Envelopes by steps of speed and age. Vehicles with the same body and limits share them, and so
 * may threads. When it is full, the one unused for longest goes.
 *
 * <p>Rounding the speed up would not be safe, since a slower vehicle turns tighter. A cached zone
 * therefore covers its step's whole interval of speeds. The age is rounded up.
 */
public final class ZoneCache {
  /** In m/s. */
  private static final double SPEED_STEP = 0.5;

  /** In seconds. */
  private static final double AGE_STEP = 0.05;

  /** Beyond this many, the oldest wish is dropped; its vehicle has moved on. */
  private static final int MAX_WISHES = 256;

  private record Key(Body body, Limits limits, boolean reversing, int speed, int age) {
    static Key of(EmergencyStop stop) {
      return new Key(
          stop.body(),
          stop.limits(),
          stop.reversing(),
          (int) (stop.slowest() / SPEED_STEP),
          (int) Math.max(1, Math.ceil(stop.age() / AGE_STEP)));
    }

    Key moved(int speeds, int ages) {
      return new Key(body, limits, reversing, Math.max(0, speed + speeds), age + ages);
    }

    EmergencyStop stop() {
      double slowest = speed * SPEED_STEP;
      return new EmergencyStop(
          body, limits, reversing, slowest, slowest + SPEED_STEP, age * AGE_STEP, 0);
    }
  }

  private static final class Entry {
    final Stretches stretches;
    boolean used;

    Entry(Stretches stretches) {
      this.stretches = stretches;
    }
  }

  private final int capacity;
  private final Map<Key, Entry> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private final Deque<Key> wishes = new ArrayDeque<>();

  /** A cache of at most {@code capacity} zones. */
  public ZoneCache(int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException("capacity must be 1 or more, not " + capacity);
    }
    this.capacity = capacity;
  }

  /**
   * A vehicle's zone. Its shape is looked up only once something comes near.
   *
   * @param error of the position, in metres
   * @param mayCompute is asked before milliseconds are spent on a missing shape
   */
  public VehicleZone zone(
      Body body,
      Limits limits,
      double speed,
      double age,
      double error,
      BooleanSupplier mayCompute) {
    EmergencyStop stop = EmergencyStop.from(body, limits, speed, age, Leader.NONE);
    return new VehicleZone(stop, error, () -> find(Key.of(stop), mayCompute));
  }

  /**
   * Computes one zone that is likely to be wanted soon: a neighbour of one that was.
   *
   * @return false if there is none
   */
  public boolean prepare() {
    Key wish = nextWish();
    if (wish != null) {
      compute(wish);
    }
    return wish != null;
  }

  private Optional<Stretches> find(Key key, BooleanSupplier mayCompute) {
    Optional<Stretches> known = use(key);
    return known.isEmpty() && mayCompute.getAsBoolean() ? Optional.of(compute(key)) : known;
  }

  private synchronized Optional<Stretches> use(Key key) {
    Entry entry = byLastUse.get(key);
    if (entry == null) {
      wish(key);
      return Optional.empty();
    } else if (!entry.used) {
      entry.used = true;
      wish(key.moved(-1, 0));
      wish(key.moved(1, 0));
      wish(key.moved(0, 1));
    }
    return Optional.of(entry.stretches);
  }

  private void wish(Key key) {
    wishes.addLast(key);
    if (wishes.size() > MAX_WISHES) {
      wishes.removeFirst();
    }
  }

  private synchronized @Nullable Key nextWish() {
    Key wish = wishes.pollLast();
    while (wish != null && byLastUse.containsKey(wish)) {
      wish = wishes.pollLast();
    }
    return wish;
  }

  /** Holds no lock while it works. */
  private Stretches compute(Key key) {
    Stretches stretches = new Stretches(key.stop());
    synchronized (this) {
      byLastUse.putIfAbsent(key, new Entry(stretches));
      if (byLastUse.size() > capacity) {
        byLastUse.remove(byLastUse.keySet().iterator().next());
      }
    }
    return stretches;
  }
}
