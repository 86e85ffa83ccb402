package org.wayguard.itests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.wayguard.itests.EmbeddedStation.until;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.OptionUtils;
import org.ops4j.pax.exam.junit.PaxExam;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.wayguard.api.application.Instances;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.api.live.StationListener;
import org.wayguard.api.time.Clock;
import org.wayguard.api.time.Seconds;
import org.wayguard.testsupport.RollerBench;

/**
 * From a damper mount that comes loose in the car model to the brake request on CAN, with a swap of
 * the fault monitor while the vehicle rolls. Time-outs are long, for a machine under load.
 */
@RunWith(PaxExam.class)
public class FaultToBrakeIT {
  private static final String MONITOR = "org.wayguard.faultmonitor";
  private static final int RATE = 500;
  private static final int FAULT_AT = 6;

  @Inject BundleContext context;
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private EmbeddedStation station;
  private Path drop;
  private List<String> drive;

  @Configuration
  public Option[] configuration() throws Exception {
    // The bench asks JUnit 5 whether its tools are there.
    Package junit = Class.forName("org.junit.jupiter.api.Assumptions").getPackage();
    String export = junit.getName() + ";version=" + junit.getImplementationVersion();
    return OptionUtils.combine(Feature.options("lab"), CoreOptions.systemPackage(export));
  }

  @Test
  public void aLooseDamperMountBrakesTheVehicleThroughASwappedMonitor() throws Exception {
    drop = temporary.newFolder().toPath();
    try (RollerBench bench = new RollerBench(temporary.newFolder().toPath());
        EmbeddedStation running =
            new EmbeddedStation(context, new StationListener() {}, settings(bench))) {
      station = running;
      watch();
      dropSeconds(0, 3);
      until("the car is healthy", () -> health().status() == Health.Status.OK);
      release(bench);

      Map<String, WeakReference<Bundle>> replaced =
          new HashMap<>(Map.of(MONITOR, station.deciding(MONITOR)));
      station.command("bundle", "swap", station.distributed("fault-monitor")).lines();
      Instant swapped = station.service(Clock.class).now();
      until("the successor reports", () -> health().time().isAfter(swapped));
      // No file has come since, so it judges the samples that were handed over.
      assertEquals(Health.Status.OK, health().status());
      assertTrue(brake().brakeStatus().toString(), brake().brakeStatus().released());

      dropSeconds(3, FAULT_AT + 3);
      until("the vehicle is told to stop", bench::toldToStop);
      Brake.Status braked = brake().brakeStatus();
      assertTrue(braked.toString(), braked.reasons().contains("major-fault"));
      assertEquals(Optional.of("mount_rr"), health().sensor());
      assertEquals(2, station.command("brake", "arm").status());
      EmbeddedStation.awaitCollected(replaced);
    }
  }

  private static String[] settings(RollerBench bench) {
    String key = "wgk1-" + "5a".repeat(32);
    List<String> settings = new ArrayList<>(bench.settings());
    settings.addAll(
        List.of(
            "mqtt.stationId=car1",
            "brake.key=" + key,
            "vehicle~car1.key=" + key,
            "track.silence=5",
            "track.maxAge=2"));
    Stream.of("heartbeatTimeout", "maxAge", "channelTimeout", "positionTimeout")
        .forEach(name -> settings.add("brake." + name + "=10"));
    // The predecessor is kept until the probation ends.
    settings.addAll(List.of("deployer.probationTime=0", "deployer.probationFrames=0"));
    return settings.toArray(String[]::new);
  }

  /** Trains a model, and turns the monitor on in the running station. */
  private void watch() throws Exception {
    station.execute("simulate-vibration", "--duration=25", "--output=healthy.csv").lines();
    station
        .execute(
            "vibration",
            "train",
            "healthy.csv",
            "--rate=" + RATE,
            "--window=1024",
            "--inputs=wheel_fl,wheel_fr,wheel_rl,wheel_rr",
            "--outputs=mount_fl,mount_fr,mount_rl,mount_rr",
            "--model=" + station.home.resolve("car.json"))
        .lines();
    drive =
        station
            .execute(
                "simulate-vibration",
                "--seed=2",
                "--duration=10",
                "--fault=loose-mount",
                "--corner=rr",
                "--onset=" + FAULT_AT,
                "--output=-")
            .lines();
    station
        .command(
            "config",
            "set",
            "vibration.model=car.json",
            "vibration.source=folder:" + drop,
            "vibration.timeout=600",
            "vibration.unknownLimit=600",
            "vibration.standstillSpeed=0")
        .lines();
    // Files that are there before its first look count as old.
    until("the monitor is on", () -> monitor().watching());
    Instant on = health().time();
    until("it has looked into the folder", () -> Seconds.between(on, health().time()) > 1.5);
  }

  private void dropSeconds(int from, int to) throws IOException {
    for (int second = from; second < to; second++) {
      List<String> lines =
          new ArrayList<>(drive.subList(1 + RATE * second, 1 + RATE * (second + 1)));
      lines.add(0, drive.get(0));
      Files.move(Files.write(drop.resolve("next.tmp"), lines), drop.resolve("m" + second + ".csv"));
    }
  }

  private void release(RollerBench bench) throws Exception {
    until(
        "the brake is released",
        () -> {
          try {
            brake().arm();
          } catch (BadInputException notYet) {
            return false;
          }
          return !bench.toldToStop();
        });
  }

  private Brake brake() {
    return station.service(Instances.class).find(Brake.class).orElseThrow();
  }

  private FaultMonitor monitor() {
    return station.service(Instances.class).find(FaultMonitor.class).orElseThrow();
  }

  private Health health() {
    return monitor().health().orElseThrow();
  }
}
