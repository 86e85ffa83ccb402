package org.wayguard.simulator.ground;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.time.Clock;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.ground.Feed.Moment;

/**
 * A layout at play round a station, in simulated or in real time. All stands until the brake is
 * first released. One thread calls it, and any may use its {@link #wiring}.
 */
final class World {
  private static final long STEP_NANOS = Math.round(TestDrive.STEP * 1e9);

  /** Steps between two status frames: 10 ms. */
  private static final int STATUS_STEPS = 2;

  private record Telling(long step, Runnable work) {}

  /** A feed, and its looks that are yet to be told: no more than fit into its latency. */
  private record Channel(Feed feed, long phase, Deque<Telling> underWay) {}

  private final Clock clock;
  private final BrakeWiring wiring;
  private final TestDrive drive;
  private final List<Channel> channels = new ArrayList<>();
  private final long origin;
  private final Instant start;
  private long steps;
  private boolean sensing = true;
  private boolean started;
  private boolean fallbackUsed;

  /**
   * A world that starts now.
   *
   * @param bus takes the others' reports, and names the supervised car
   * @param station takes the car's ego states
   */
  World(Layout layout, Clock clock, MessageBus bus, Consumer<Arrival> station) {
    this(layout, clock, new BrakeWiring(clock), bus, station);
  }

  /** A world whose car is wired to a station already. */
  World(Layout layout, Clock clock, BrakeWiring wiring, MessageBus bus, Consumer<Arrival> station) {
    this.clock = clock;
    this.wiring = wiring;
    drive = new TestDrive(layout);
    origin = clock.monotonicNanos();
    start = clock.now();
    Dice dice = new Dice(layout.noise());
    Reports reports = new Reports(layout, bus, dice.fork());
    List<Feed> feeds = new ArrayList<>(reports.others());
    feeds.add(reports.receiver(station));
    for (Mount mount : layout.mounts()) {
      Feed raw = RawSensors.feed(mount, layout, bus, dice);
      feeds.add(
          new Feed(
              raw.period(),
              raw.latency(),
              moment -> sensing ? raw.look().apply(moment) : () -> {}));
    }
    for (Feed feed : feeds) {
      channels.add(new Channel(feed, steps(dice.between(0, feed.period())), new ArrayDeque<>()));
    }
  }

  /** Catches up with the clock. Call it every {@link TestDrive#STEP}, or as near as can be. */
  void advance() {
    advance(() -> {});
  }

  /** Catches up, and calls {@code moved} in each step before anything is reported. */
  void advance(Runnable moved) {
    long elapsed = clock.monotonicNanos() - origin;
    Instant now = clock.now();
    while ((steps + 1) * STEP_NANOS <= elapsed) {
      steps++;
      move();
      moved.run();
      if (steps % STATUS_STEPS == 0) {
        wiring.sendStatus();
      }
      Instant time = now.minusNanos(elapsed - steps * STEP_NANOS);
      Moment moment = new Moment(time, drive.othersSecond(), drive.car());
      channels.forEach(channel -> serve(channel, moment));
    }
  }

  private void move() {
    double demand = wiring.demand();
    started |= demand == 0;
    if (started) {
      fallbackUsed |= wiring.fallback() && drive.car().speed() != 0;
      drive.step(demand);
    }
  }

  private void serve(Channel channel, Moment moment) {
    Feed feed = channel.feed();
    Deque<Telling> underWay = channel.underWay();
    if ((steps + channel.phase()) % steps(feed.period()) == 0) {
      underWay.add(new Telling(steps + steps(feed.latency()), feed.look().apply(moment)));
    }
    while (!underWay.isEmpty() && underWay.element().step() <= steps) {
      underWay.remove().work().run();
    }
  }

  private static long steps(double seconds) {
    return Math.round(seconds / TestDrive.STEP);
  }

  /** Switches the raw sensors, which cost far more than all else. They start switched on. */
  void sense(boolean on) {
    sensing = on;
  }

  /** The car's CAN bus and its fallback's line, for the brake actuator. */
  BrakeWiring wiring() {
    return wiring;
  }

  /** When its first step began. */
  Instant start() {
    return start;
  }

  TestDrive drive() {
    return drive;
  }

  /** Whether the brake has been released, so that the layout's seconds run. */
  boolean started() {
    return started;
  }

  /** Whether the fallback has been applied while the car moved. */
  boolean fallbackUsed() {
    return fallbackUsed;
  }
}
