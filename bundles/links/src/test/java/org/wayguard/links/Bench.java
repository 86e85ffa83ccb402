package org.wayguard.links;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Intake;
import org.wayguard.api.network.Frame;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;

/** Links with a station that only collects. */
final class Bench implements Intake, AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  final ManualClock clock = new ManualClock();
  final Queue<Frame> received = new ConcurrentLinkedQueue<>();
  final Queue<Frame> tapped = new ConcurrentLinkedQueue<>();
  final AtomicLong lost = new AtomicLong();
  final Links links = new Links(this, clock, tapped::add);

  /** Whoever holds it keeps the link's thread from reading. */
  final ReentrantLock gate = new ReentrantLock();

  Bench udp(Map<String, ?> settings) {
    links.configure("udp", UdpComponent.uses(Defaults.of(UdpSettings.class, settings)));
    return this;
  }

  /** The address of the ready line. */
  String address() throws BadInputException {
    return links.awaitReady().get(0).substring("udp=".length());
  }

  List<Bytes> awaitFrames(int count) {
    until(() -> received.size() >= count);
    return received.stream().map(Frame::bytes).toList();
  }

  static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(5)).atMost(PATIENCE).until(condition);
  }

  @Override
  public boolean offer(Arrival arrival) {
    gate.lock();
    try {
      return received.add((Frame) arrival);
    } finally {
      gate.unlock();
    }
  }

  @Override
  public void lost(long frames) {
    lost.addAndGet(frames);
  }

  @Override
  public void close() {
    links.close();
  }
}
