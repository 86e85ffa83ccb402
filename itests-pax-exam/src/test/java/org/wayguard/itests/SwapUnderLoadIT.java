package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.message.Cam;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.api.station.ReplayOptions;
import org.wayguard.api.station.Station;
import org.wayguard.testsupport.Radio;

/** 200 swaps under the signed traffic of 50 vehicles at 10 Hz, or of {@code -Dwayguard.cars}. */
@RunWith(PaxExam.class)
public class SwapUnderLoadIT {
  private static final List<String> MODULES =
      List.of("etsi-codecs", "security-daemon", "kalman-stage", "threshold-checks", "margin-check");
  private static final int SWAPS = 200;
  private static final int VEHICLES = Integer.getInteger("wayguard.cars", 50);
  private static final int RATE = 10 * VEHICLES;

  /**
   * A machine that is too slow holds the traffic back at this queue, so that nothing is dropped.
   */
  private static final int MAX_QUEUED = 500;

  @Inject BundleContext context;

  private final List<Frame> sent = new ArrayList<>();
  private final Queue<String> judged = new ConcurrentLinkedQueue<>();
  private final AtomicInteger count = new AtomicInteger();
  private final Map<String, WeakReference<Bundle>> replaced = new HashMap<>();
  private volatile boolean swapping = true;

  @Configuration
  public Option[] configuration() throws Exception {
    return Feature.options("verifier");
  }

  @Test
  public void nothingIsLostRepeatedReorderedOrJudgedOtherwise() throws Exception {
    Set<String> stopped = ConcurrentHashMap.newKeySet();
    context.addBundleListener(
        (SynchronousBundleListener)
            event -> {
              if (event.getType() == BundleEvent.STOPPED) {
                stopped.add(event.getBundle().getSymbolicName());
              }
            });
    StationListener listener =
        new StationListener() {
          @Override
          public void judged(Judgement judgement) {
            judged.add(describe(judgement));
            count.incrementAndGet();
          }
        };
    Logger log = Logger.getLogger("org.wayguard.deployer");
    log.setLevel(Level.WARNING);
    try (EmbeddedStation station =
        new EmbeddedStation(
            context,
            listener,
            "deployer.probationTime=0",
            "deployer.probationFrames=200",
            "deployer.timeBudget=60",
            "station.timeBudget=60")) {
      swapUnderTraffic(station);
      station.command("config", "set", "deployer.probationFrames=0").lines();
      for (String module : MODULES) {
        EmbeddedStation.until(
            "probation has ended", () -> station.states(nameOf(module)).size() == 1);
      }
      assertEquals(
          MODULES.stream().map(SwapUnderLoadIT::nameOf).collect(Collectors.toSet()), stopped);
      String journal = station.command("bundle", "journal", "--format", "csv").out();
      assertEquals(SWAPS, journal.lines().filter(line -> line.contains(",confirmed,")).count());
      assertEquals(SWAPS, replaced.size());
      EmbeddedStation.awaitCollected(replaced);

      assertSameAsWithoutSwaps(station);
      useContributedCommands(station);
    } finally {
      log.setLevel(null);
    }
  }

  private void swapUnderTraffic(EmbeddedStation station) throws Exception {
    List<Path> jars = new ArrayList<>();
    for (String module : MODULES) {
      jars.add(station.distributed(module));
    }
    FutureTask<Boolean> traffic = new FutureTask<>(() -> send(station));
    new Thread(traffic, "traffic").start();
    long start = System.nanoTime();
    try {
      for (int i = 0; i < SWAPS && !traffic.isDone(); i++) {
        // The sender must have loaded all its classes before their bundles go.
        int due = i == 0 ? RATE : count.get() + 20;
        EmbeddedStation.until("traffic flows", () -> count.get() >= due || traffic.isDone());
        int module = moduleOf(i);
        String name = nameOf(MODULES.get(module));
        replaced.put(name + " before swap " + i, station.deciding(name));
        station.command("bundle", "swap", jars.get(module)).lines();
        if (i == SWAPS / 2) {
          useContributedCommands(station);
        }
      }
    } finally {
      swapping = false;
    }
    assertTrue(traffic.get());
    EmbeddedStation.until("all is judged", () -> count.get() >= sent.size());
    System.out.printf(
        Locale.ROOT,
        "%d swaps under %d frames in %.1f s%n",
        SWAPS,
        sent.size(),
        (System.nanoTime() - start) / 1e9);
  }

  /**
   * The large bundles go less often: a rehearsal of the codec or the daemon checks 512 signatures.
   */
  private static int moduleOf(int swap) {
    return swap % 20 < 3 ? swap % 20 : 3 + swap % 2;
  }

  /** Most messages carry only their signer's digest; some jump, and some are forged. */
  private boolean send(EmbeddedStation station) throws Exception {
    Radio radio = station.radio();
    List<Ticket> tickets = Stream.generate(radio.authority(1)::issue).limit(VEHICLES).toList();
    Intake intake = station.service(Intake.class);
    long start = System.nanoTime();
    for (int i = 0; swapping; i++) {
      int vehicle = i % VEHICLES;
      double seconds = (double) i / RATE;
      Cam cam = Radio.cruising(1000 + vehicle, 4 * vehicle + (i % 997 == 996 ? 30 : 0), seconds);
      Frame frame = radio.signed(cam, tickets.get(vehicle), i / VEHICLES % 10 == 0);
      frame = i % 499 == 498 ? Radio.flipped(frame, -1) : frame;
      LockSupport.parkNanos(start + Math.round(seconds * 1e9) - System.nanoTime());
      EmbeddedStation.until("the queue has room", () -> sent.size() - count.get() < MAX_QUEUED);
      sent.add(frame);
      assertTrue(intake.offer(frame));
    }
    return true;
  }

  private void assertSameAsWithoutSwaps(EmbeddedStation station) throws Exception {
    List<String> expected = new ArrayList<>();
    ReplayOptions options =
        ReplayOptions.DEFAULT.withTrust(station.radio().authority(1).trust()).withTrustedClock();
    try (Replay replay =
        station
            .service(Station.class)
            .replay(options, judgement -> expected.add(describe(judgement)))) {
      for (Frame frame : sent) {
        replay.accept(frame);
      }
    }
    List<String> actual = List.copyOf(judged);
    assertEquals(sent.size(), actual.size());
    for (int i = 0; i < sent.size(); i++) {
      assertTrue(actual.get(i), actual.get(i).startsWith((i + 1) + " " + sent.get(i).time() + " "));
      assertEquals(expected.get(i), actual.get(i));
    }
    assertTrue(
        actual.stream().filter(row -> row.contains("TRUSTED") && row.contains("APPROVED")).count()
            > sent.size() / 2);
    assertTrue(actual.stream().anyMatch(row -> row.contains("ERRONEOUS")));
    assertTrue(actual.stream().anyMatch(row -> row.contains("INVALID")));
  }

  private static void useContributedCommands(EmbeddedStation station) throws IOException {
    Bytes uper = station.radio().codec().encode(Radio.cruising(4711, 0, 0)).uper();
    Path hex = Files.writeString(station.folder.resolve("cam.hex"), uper.toHex() + "\n");
    assertTrue(station.execute("decode", hex).lines().get(0).contains("4711"));
    assertTrue(station.execute("pki", "show", station.pki).lines().size() > 1);
  }

  private static String describe(Judgement one) {
    return Stream.of(
            one.sequence(),
            one.time(),
            one.authentication().signature(),
            one.authentication().certificate(),
            one.verdict(),
            one.reasons(),
            new TreeMap<>(one.measures()))
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  private static String nameOf(String module) {
    return "org.wayguard." + module.replace("-", "");
  }
}
