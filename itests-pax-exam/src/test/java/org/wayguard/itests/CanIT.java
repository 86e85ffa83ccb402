package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** The CAN bundle in the real program, and in a Felix on a real {@code vcan0}. */
class CanIT {
  @TempDir Path folder;

  @Test
  void inspectsALogAndPlaysItInAStation() throws Exception {
    Path home = Files.createDirectory(folder.resolve("car"));
    Path dbc = Files.writeString(home.resolve("car.dbc"), VcanSession.DBC);
    Path log = Files.writeString(home.resolve("drive.log"), "(5.25) can0 123#48\n");
    JsonNode row = Wayguard.rows("inspect", log, "--dbc", dbc).get(0);
    assertThat(row.at("/signals/Speed").asDouble()).isEqualTo(72);

    try (RunningStation station =
        RunningStation.start(
            home,
            "--feature",
            "vehicle",
            "--set",
            "can.sources=file:drive.log",
            "--set",
            "can.dbc=car.dbc",
            "--set",
            "can.speed=Motion.Speed",
            "--set",
            "can.maxAge=60")) {
      assertThat(station.ready("can")).endsWith("drive.log");
      RunningStation.until(() -> station.status().at("/can/speed").asDouble() == 20);
      Run refused = station.command("config", "set", "can.yawRate=Motion.Sped");
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err())
          .contains("can.yawRate: Motion has no signal 'Sped'; the nearest is Speed");
      assertThat(station.stop()).as(station::log).isZero();
    }
  }

  @Test
  void exchangesFramesWithCanUtilsOnVcan() throws Exception {
    assertThat(onVcan().lines())
        .containsSubsequence(
            "read 123#48",
            "read 12345678#1122334455667788",
            "read 7FF##0112233445566778899AABBCC",
            "read 001##011",
            "then nothing",
            "speed 20.0",
            "candump 321#CAFE",
            "candump 00000321#",
            "candump 321##000112233445566778899AABB",
            "tapped 7",
            "counted 1 remote, 1 error, 0 lost",
            "refused absent0: there is no such CAN interface; 'ip link show type can' lists them",
            "refused vcan0: the interface is down; run 'ip link set vcan0 up', with 'type can bitrate RATE' the first time",
            "source down",
            "source back",
            // The brake: a full stop and a red light, with the counter at 0 and at 1.
            "candump 0A0#4010E80310000000",
            "candump 0A0#1D11E80310000000",
            "stopped");
  }

  private static Run onVcan() throws Exception {
    Stream.of("candump", "cansend").forEach(Prerequisite::tool);
    String ip = Prerequisite.tool("ip");
    Path classes =
        Path.of(VcanSession.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String session =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin/java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "--add-opens=java.base/java.net=ALL-UNNAMED",
                "-cp",
                classes
                    + ":"
                    + Wayguard.ROOT
                    + "/lib/*:"
                    + Wayguard.ROOT
                    + "/bundles/api.jar:"
                    + Wayguard.ROOT
                    + "/bundles/stepped-rig.jar",
                VcanSession.class.getName(),
                Wayguard.ROOT.resolve("bundles"),
                ip)
            .map(word -> "'" + word.toString().replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    String unshare = Prerequisite.tool("unshare");
    String vcan = ip + " link add vcan0 type vcan && " + ip + " link set vcan0 up";
    if (Run.of(unshare, "--net", "sh", "-c", vcan).status() == 0) {
      return Run.of(unshare, "--net", "sh", "-c", vcan + " && exec " + session);
    }
    Stream.of("qemu-system-x86_64", "busybox", "cpio", "depmod").forEach(Prerequisite::tool);
    // The emulated machine sees the working folder even where that lies under /tmp.
    ProcessBuilder emulator =
        new ProcessBuilder(Prerequisite.shared("tools/with-vcan").toString(), session)
            .directory(Wayguard.PROJECT.toFile());
    emulator.environment().put("WITH_VCAN_SECONDS", "280");
    return Run.of(emulator, new byte[0]);
  }
}
