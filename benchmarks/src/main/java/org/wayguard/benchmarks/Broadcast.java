package org.wayguard.benchmarks;

import java.io.IOException;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.TestAuthority;
import org.wayguard.api.time.Seconds;

/** The signed frames of a {@link RingRoad} at 10 Hz, made ahead of their time and sent at it. */
final class Broadcast {
  private static final int PSEUDONYM_SECONDS = 300;
  private static final int FLOOD_PER_FRAME = 9;
  private static final Duration TICK = Duration.ofSeconds(1).dividedBy(Motorway.HERTZ);

  /**
   * A station trusts its clock, so frames are dated ahead. Most are signed before the first is due.
   */
  private static final Duration LEAD = Duration.ofSeconds(8);

  private final Instant start = Instant.now().plus(LEAD);
  private final List<CompletableFuture<List<Frame>>> ticks = new ArrayList<>();

  Broadcast(Position centre, TestAuthority authority, int cars, int seconds) {
    RingRoad road = new RingRoad(centre, start, cars, PSEUDONYM_SECONDS, authority);
    ExecutorService signer = Executors.newSingleThreadExecutor();
    for (int tick = 0; tick < seconds * Motorway.HERTZ; tick++) {
      double second = (double) tick / Motorway.HERTZ;
      ticks.add(CompletableFuture.supplyAsync(() -> road.frames(second, second % 1 == 0), signer));
    }
    signer.shutdown();
  }

  /** The frames from one second up to another. */
  List<Frame> frames(int from, int to) {
    return ticks.subList(from * Motorway.HERTZ, to * Motorway.HERTZ).stream()
        .flatMap(tick -> tick.join().stream())
        .toList();
  }

  void awaitSecond(int second) {
    waitUntil(start.plusSeconds(second));
  }

  /**
   * Sends from one second up to another, each frame amid nine of the flood. Gives frames a second.
   */
  double send(DatagramChannel air, int from, int to, Optional<Flood> flood) throws IOException {
    Random places = new Random(from);
    int sent = 0;
    for (int tick = from * Motorway.HERTZ; tick < to * Motorway.HERTZ; tick++) {
      List<Frame> heard = ticks.get(tick).join();
      for (int i = 0; i < heard.size(); i++) {
        waitUntil(timeOf(tick).plus(TICK.multipliedBy(i).dividedBy(heard.size())));
        int others = flood.isPresent() ? FLOOD_PER_FRAME : 0;
        int own = places.nextInt(others + 1);
        for (int place = 0; place <= others; place++, sent++) {
          Bytes frame =
              place == own ? heard.get(i).bytes() : flood.orElseThrow().source().frame(sent, heard);
          air.write(frame.asBuffer());
        }
      }
    }
    return sent / Seconds.between(start.plusSeconds(from), Instant.now());
  }

  private Instant timeOf(int tick) {
    return start.plus(TICK.multipliedBy(tick));
  }

  private static void waitUntil(Instant time) {
    while (Instant.now().isBefore(time)) {
      LockSupport.parkNanos(Duration.between(Instant.now(), time).toNanos());
    }
  }
}
