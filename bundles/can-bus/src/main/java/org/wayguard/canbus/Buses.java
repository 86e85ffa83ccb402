package org.wayguard.canbus;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.Reporter;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.api.vehicle.VehicleBus;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.dbc.mapping.Plan;

/**
 * The running sources and their mapping. Changes are applied in order on a thread of their own,
 * since they read files; a source that stays the same is not disturbed.
 */
final class Buses implements VehicleBus, CanBus, Reporter, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Clock clock;
  private final Folders folders;
  private final BiConsumer<String, CanFrame> tap;

  /** At most one change waits, and a newer one takes its place. */
  private final ExecutorService changes =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(1),
          Buses::daemon,
          new ThreadPoolExecutor.DiscardOldestPolicy());

  private volatile Map<Source, Feed> feeds = Map.of();
  private volatile Optional<Mapping> mapping = Optional.empty();
  private volatile Optional<String> fault = Optional.empty();
  private volatile long maxAgeNanos;
  private final CountDownLatch configured = new CountDownLatch(1);
  private Optional<Plan> applied = Optional.empty();

  Buses(Clock clock, Path home, BiConsumer<String, CanFrame> tap) {
    this.clock = clock;
    this.folders = new Folders(Optional.of(home));
    this.tap = tap;
  }

  void configure(CanSettings settings) {
    maxAgeNanos = Seconds.toDuration(settings.maxAge()).toNanos();
    Plan plan = CanPlan.of(settings);
    changes.execute(() -> apply(plan));
  }

  @Override
  public VehicleSignals latest() {
    return mapping
        .map(it -> it.since(clock.monotonicNanos() - maxAgeNanos))
        .orElse(VehicleSignals.NONE);
  }

  @Override
  public CanPort open(String text) throws BadInputException, IOException {
    Address address = Address.parse(text);
    try {
      return new Port(
          address.open(clock, folders),
          clock,
          (bus, frame) -> {
            // A source on the same interface hears all that a port reads or writes.
            if (!(address instanceof Address.Device)
                || feeds.keySet().stream().noneMatch(source -> source.address().equals(address))) {
              tap.accept(bus, frame);
            }
          });
    } catch (IOException e) {
      throw Port.named(text, e);
    }
  }

  @Override
  public String name() {
    return CanSettings.PID;
  }

  @Override
  public Map<String, Object> status() {
    VehicleSignals signals = latest();
    return Fields.of("sources", feeds.values().stream().map(Feed::status).toList())
        .and("speed", signals.speed())
        .and("acceleration", signals.acceleration())
        .and("yawRate", signals.yawRate())
        .and("radarTracks", signals.radar().map(List::size))
        .and("fault", fault);
  }

  @Override
  public List<String> awaitReady() throws BadInputException {
    List<String> names = new ArrayList<>();
    try {
      // Large files on a slow machine take longer than any source.
      if (!configured.await(1, TimeUnit.MINUTES)) {
        throw new BadInputException("can.dbc: the files are still being read after a minute");
      } else if (fault.isPresent()) {
        throw new BadInputException(fault.orElseThrow());
      }
      for (Feed feed : feeds.values()) {
        names.add(feed.awaitTried(PATIENCE));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return names.isEmpty() ? List.of() : List.of("can=" + String.join(",", names));
  }

  @Override
  public void close() {
    changes.execute(() -> follow(List.of()));
    changes.shutdown();
    try {
      if (!changes.awaitTermination(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
        Log.warn("a source is slow to close");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void apply(Plan plan) {
    if (applied.equals(Optional.of(plan))) {
      return;
    }
    try {
      CanRule.checkSources(plan, folders);
      mapping = Optional.of(new Mapping(plan, folders, Log::warn));
      follow(Source.all(plan));
      applied = Optional.of(plan);
      fault = Optional.empty();
    } catch (BadInputException e) {
      applied = Optional.empty();
      fault = Optional.of(String.valueOf(e.getMessage()));
      if (configured.getCount() == 0) {
        Log.warn(e.getMessage() + "; the settings before stay in use");
      }
    } finally {
      configured.countDown();
    }
  }

  private void follow(List<Source> sources) {
    Map<Source, Feed> leaving = new HashMap<>(feeds);
    sources.forEach(leaving::remove);
    leaving.values().forEach(Feed::stop);
    try {
      for (Feed feed : leaving.values()) {
        feed.awaitStopped(PATIENCE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Map<Source, Feed> next = new LinkedHashMap<>();
    for (Source source : sources) {
      Feed feed = feeds.get(source);
      if (feed == null) {
        feed = new Feed(source, clock, folders, this::hear);
        feed.start();
      }
      next.put(source, feed);
    }
    feeds = next;
  }

  private void hear(String bus, CanFrame frame) {
    mapping.ifPresent(it -> it.hear(bus, frame, clock.monotonicNanos()));
    tap.accept(bus, frame);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "wayguard-can-settings");
    thread.setDaemon(true);
    return thread;
  }
}
