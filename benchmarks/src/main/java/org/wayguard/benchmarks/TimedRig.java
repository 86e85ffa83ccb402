package org.wayguard.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wayguard.api.application.Application;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Home;
import org.wayguard.api.rig.DigitalLines;
import org.wayguard.api.rig.Rig;
import org.wayguard.api.time.Clock;
import org.wayguard.api.vehicle.CanBus;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.steppedrig.SteppedRig;

/**
 * A rig in simulated time that times each duty's turns. What is published is encoded and dropped.
 */
final class TimedRig implements Rig, MessageBus, Application.Context {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private record Turn(long wall, long cpu) {}

  final SteppedRig stepped;

  private final Map<String, List<Turn>> turns = new TreeMap<>();
  private long published;
  private long bytes;

  TimedRig(SteppedRig stepped) {
    this.stepped = stepped;
  }

  /** Ends the warm-up. */
  void forgetTimes() {
    turns.clear();
    published = 0;
    bytes = 0;
  }

  void print() {
    System.out.printf(Locale.ROOT, "published %d messages, %d bytes%n", published, bytes);
    turns.forEach(
        (duty, all) ->
            System.out.printf(
                Locale.ROOT,
                "%-16s %5d turns  wall %s  thread CPU %s%n",
                duty,
                all.size(),
                figures(all.stream().mapToLong(Turn::wall).sorted().toArray()),
                figures(all.stream().mapToLong(Turn::cpu).sorted().toArray())));
  }

  private static String figures(long[] sorted) {
    return String.format(
        Locale.ROOT,
        "median %.2f ms, p99 %.2f ms",
        sorted[sorted.length / 2] / 1e6,
        sorted[sorted.length * 99 / 100] / 1e6);
  }

  @Override
  public Duty every(String name, double seconds, Runnable work) {
    return stepped.every(
        name,
        seconds,
        () -> {
          long wall = System.nanoTime();
          long cpu = THREADS.getCurrentThreadCpuTime();
          work.run();
          Turn turn = new Turn(System.nanoTime() - wall, THREADS.getCurrentThreadCpuTime() - cpu);
          turns.computeIfAbsent(name, any -> new ArrayList<>()).add(turn);
        });
  }

  @Override
  public boolean publish(String topic, String json) {
    return publish(topic, Bytes.of(json.getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public boolean publish(String topic, Bytes payload) {
    published++;
    bytes += payload.length();
    return true;
  }

  @Override
  public Subscription subscribe(String filter, Consumer<Delivery> receiver) {
    return stepped.bus().subscribe(filter, receiver);
  }

  @Override
  public String stationTopic() {
    return stepped.bus().stationTopic();
  }

  @Override
  public boolean connected() {
    return true;
  }

  @Override
  public Clock clock() {
    return stepped.clock();
  }

  @Override
  public MessageBus bus() {
    return this;
  }

  @Override
  public Path folder() {
    return stepped.folder();
  }

  @Override
  public Optional<CanBus> can() {
    return stepped.can();
  }

  @Override
  public Optional<DigitalLines> lines() {
    return stepped.lines();
  }

  @Override
  public VehicleSignals signals() {
    return stepped.signals();
  }

  @Override
  public Optional<Rig> rig() {
    return Optional.of(this);
  }

  @Override
  public <T> Optional<T> find(Class<T> type) {
    return Optional.empty();
  }

  @Override
  public Optional<Home> home() {
    return Optional.empty();
  }
}
