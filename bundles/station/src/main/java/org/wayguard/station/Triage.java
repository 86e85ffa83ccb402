package org.wayguard.station;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Fields;
import org.wayguard.api.network.Frame;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.station.Neighbours.Standing;

/**
 * The running station's queue. It loses nothing until it is full, so it rides out a cold start or a
 * burst. From then on the station is overloaded, and sheds what has waited too long: strangers
 * soon, and {@link Neighbours} only if the processor cannot keep up even with those. The frames
 * that remain keep their order of arrival. Ego states pass them all.
 */
final class Triage implements Inbox {
  /** Three seconds of a full channel; anything older would be stale by the time it was judged. */
  static final int MAX_FRAMES = 8192;

  /** For so many frames of neighbours, one of a stranger is let through with them. */
  static final int FRAMES_PER_GUEST = 16;

  /** Each frame weighs this many bytes at least, so that one bound holds both count and memory. */
  private static final int MIN_WEIGHT = 1024;

  private static final long CAPACITY = (long) MAX_FRAMES * MIN_WEIGHT;

  /** The interval of CAMs. Order is kept, so this is also how long a flood delays a neighbour. */
  private static final long STRANGER_WAIT = TimeUnit.MILLISECONDS.toNanos(100);

  /**
   * Longer than a collection or a swap holds up the checks, and well short of a stale CAM's age.
   */
  private static final long NEIGHBOUR_WAIT = TimeUnit.MILLISECONDS.toNanos(500);

  /** An overload is over when nothing has had to be shed for this long. */
  private static final long CALM = TimeUnit.SECONDS.toNanos(1);

  /** Why a frame was not judged. */
  private enum Cause {
    SOCKET,
    FULL,
    STRANGER,
    OVERDRAWN,
    NEIGHBOUR
  }

  private record Entry(Job job, Standing standing, long number, long since) {}

  private final Clock clock;
  private final Counters counters;
  private final Neighbours neighbours = new Neighbours();
  private final Deque<Job> egoStates = new ArrayDeque<>();
  private final Deque<Entry> favoured = new ArrayDeque<>();
  private final Deque<Entry> others = new ArrayDeque<>();
  private final Map<Cause, Long> shed = new EnumMap<>(Cause.class);
  private long numbered;
  private long weight;
  private int unfinished;
  private int sinceGuest;
  private long overloadEnds;

  Triage(Clock clock, Counters counters) {
    this.clock = clock;
    this.counters = counters;
    overloadEnds = clock.monotonicNanos();
  }

  @Override
  public synchronized boolean add(Job job) {
    boolean fits = job.arrival() instanceof EgoState ? addEgo(job) : addFrame(job);
    unfinished += fits ? 1 : 0;
    return fits;
  }

  /** Counts frames that a socket had no room for. */
  synchronized void lost(long frames) {
    counters.add(Counter.RECEIVED, frames);
    count(Cause.SOCKET, frames);
  }

  @Override
  public synchronized @Nullable Job pollUrgent() {
    return egoStates.poll();
  }

  @Override
  public synchronized @Nullable Job poll() {
    if (isOverloaded()) {
      shedLate();
    }
    Deque<Entry> line =
        others.isEmpty()
                || (!favoured.isEmpty()
                    && favoured.getFirst().number() < others.getFirst().number())
            ? favoured
            : others;
    return line.isEmpty() ? null : take(line).job();
  }

  /** Hears what came of a job that was polled. */
  synchronized void passed(Passage passage) {
    unfinished--;
    passage.ego().ifPresent(neighbours::locate);
    passage.judgement().ifPresent(judged -> neighbours.learn(judged, clock.monotonicNanos()));
  }

  @Override
  public synchronized boolean isEmpty() {
    return egoStates.isEmpty() && favoured.isEmpty() && others.isEmpty();
  }

  /** Whether all that it took has been decided or shed. */
  synchronized boolean isDrained() {
    return unfinished == 0;
  }

  synchronized boolean isOverloaded() {
    return clock.monotonicNanos() - overloadEnds < 0;
  }

  /** The pipeline's totals, with the causes that add up to {@code dropped}. */
  synchronized Fields status() {
    Fields causes = Fields.NONE;
    for (Cause cause : Cause.values()) {
      causes = causes.and(cause.name().toLowerCase(Locale.ROOT), shed.getOrDefault(cause, 0L));
    }
    return Fields.NONE.and(counters.byName()).and("overloaded", isOverloaded()).and("shed", causes);
  }

  private boolean addEgo(Job job) {
    return egoStates.size() < MAX_FRAMES && egoStates.add(job);
  }

  private boolean addFrame(Job job) {
    counters.add(Counter.RECEIVED, 1);
    Standing standing = neighbours.charge(job.arrival());
    boolean first = favours(standing);
    while (weight + weightOf(job) > CAPACITY) {
      if (!first || others.isEmpty()) {
        shed(Cause.FULL);
        return false;
      }
      shedOldest(others, Cause.FULL);
    }
    weight += weightOf(job);
    return (first ? favoured : others)
        .add(new Entry(job, standing, numbered++, clock.monotonicNanos()));
  }

  /** Guests let newcomers become known even where the neighbours alone are too many. */
  private boolean favours(Standing standing) {
    if (standing == Standing.NEIGHBOUR) {
      sinceGuest = Math.min(FRAMES_PER_GUEST, sinceGuest + 1);
    } else if (sinceGuest == FRAMES_PER_GUEST) {
      sinceGuest = 0;
    } else {
      return false;
    }
    return true;
  }

  /** A guest is never late: it comes right behind a neighbour, and would always go with it. */
  private void shedLate() {
    long now = clock.monotonicNanos();
    while (!others.isEmpty() && now - others.getFirst().since() > STRANGER_WAIT) {
      boolean overdrawn = others.getFirst().standing() == Standing.OVERDRAWN;
      shedOldest(others, overdrawn ? Cause.OVERDRAWN : Cause.STRANGER);
    }
    while (!favoured.isEmpty()
        && favoured.getFirst().standing() == Standing.NEIGHBOUR
        && now - favoured.getFirst().since() > NEIGHBOUR_WAIT) {
      shedOldest(favoured, Cause.NEIGHBOUR);
    }
  }

  private void shedOldest(Deque<Entry> line, Cause cause) {
    take(line);
    unfinished--;
    shed(cause);
  }

  private Entry take(Deque<Entry> line) {
    Entry oldest = line.removeFirst();
    weight -= weightOf(oldest.job());
    return oldest;
  }

  private void shed(Cause cause) {
    overloadEnds = clock.monotonicNanos() + CALM;
    count(cause, 1);
  }

  private void count(Cause cause, long frames) {
    shed.merge(cause, frames, Long::sum);
    counters.add(Counter.DROPPED, frames);
  }

  private static int weightOf(Job job) {
    return job.arrival() instanceof Frame frame
        ? Math.max(MIN_WEIGHT, frame.bytes().length())
        : MIN_WEIGHT;
  }
}
