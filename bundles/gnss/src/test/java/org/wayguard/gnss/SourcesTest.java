package org.wayguard.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.Intake;
import org.wayguard.api.live.Tap;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.PlainHome;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

/** The component on real sockets, a real gpsd and a pseudo-terminal, all of the test's own. */
class SourcesTest {
  private static final Position PLACE = new Position(48.5, 11.25);
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @TempDir Path folder;
  private final ManualClock clock = new ManualClock();
  private final List<EgoState> states = new ArrayList<>();
  private final List<String> tapped = new CopyOnWriteArrayList<>();
  private final List<Process> processes = new ArrayList<>();
  private GnssComponent gnss;
  private int epoch;

  @BeforeEach
  void start() {
    Intake intake =
        new Intake() {
          @Override
          public boolean offer(Arrival arrival) {
            return states.add((EgoState) arrival);
          }

          @Override
          public void lost(long frames) {}
        };
    gnss =
        new GnssComponent(
            intake, clock, PlainHome.of(folder), clock, Defaults.of(GnssSettings.class));
    gnss.tap =
        new Tap() {
          @Override
          public void sent(Frame frame) {}

          @Override
          public void can(String bus, CanFrame frame) {}

          @Override
          public void gnss(Instant time, String line) {
            tapped.add(line);
          }
        };
  }

  @AfterEach
  void stop() {
    gnss.stop();
    processes.forEach(Process::destroyForcibly);
  }

  @Test
  void aFixedPositionComesAtTheRateUntilItIsTurnedOff() throws Exception {
    use("fixed:48.5,11.25,90");
    clock.advance(1);
    use("off");
    clock.advance(1);
    assertThat(states)
        .hasSize(20)
        .extracting(EgoState::motion)
        .containsOnly(Motion.of(PLACE, 0, 90));
    assertThat(gnss.status()).containsEntry("located", false);
  }

  @Test
  void aTcpServerIsConnectedToAgainAfterItHangsUp() throws Exception {
    try (ServerSocket server = listen()) {
      use("tcp://127.0.0.1:" + server.getLocalPort());
      for (int round = 0; round < 2; round++) {
        try (Socket client = server.accept()) {
          feedUntilLocated(client.getOutputStream());
        }
        awaitLoss();
      }
    }
    assertThat(tapped).contains(Nmea.gsa(0.9, 1.4));
  }

  @Test
  void aRealGpsdIsFollowedThroughItsRestart() throws Exception {
    String program = Prerequisite.tool("gpsd");
    int port;
    try (ServerSocket free = listen()) {
      port = free.getLocalPort();
    }
    use("gpsd://127.0.0.1:" + port);
    for (int round = 0; round < 2; round++) {
      try (ServerSocket receiver = listen()) {
        Process gpsd =
            run(
                program,
                "-N",
                "-n",
                "-b",
                "-S",
                "" + port,
                "tcp://127.0.0.1:" + receiver.getLocalPort());
        try (Socket device = receiver.accept()) {
          feedUntilLocated(device.getOutputStream());
          gpsd.destroy();
          gpsd.waitFor();
        }
      }
      awaitLoss();
    }
    assertThat(tapped).anyMatch(line -> line.startsWith("{\"class\":\"TPV\""));
  }

  @Test
  void aSerialDeviceIsSetUpAndMayBeUnplugged() throws Exception {
    String socat = Prerequisite.tool("socat");
    Path device = folder.resolve("ttyGNSS");
    gnss.configure(
        Defaults.of(GnssSettings.class, Map.of("source", "serial:" + device, "baudRate", 115_200)));
    until(() -> gnss.status().get("problem").equals(Optional.of("there is no such device")));
    for (int round = 0; round < 2; round++) {
      Process plug = run(socat, "-u", "STDIN", "PTY,echo=0,link=" + device);
      feedUntilLocated(plug.getOutputStream());
      assertThat(Run.of("stty", "-F", device.toString(), "speed").lines())
          .containsExactly("115200");
      if (round == 0) {
        plug.destroy();
        plug.waitFor();
        awaitLoss();
      }
    }
    gnss.stop();
    until(
        () ->
            ProcessHandle.current()
                .children()
                .noneMatch(
                    child -> child.info().commandLine().orElse("").endsWith("cat " + device)));
  }

  @Test
  void aLogInTheHomeIsPlayedToItsEnd() throws Exception {
    Files.writeString(folder.resolve("drive.nmea"), nextEpoch() + nextEpoch());
    use("file:drive.nmea");
    until(() -> gnss.status().get("state") == Feed.State.ENDED);
    assertThat(gnss.awaitReady()).containsExactly("gnss=file");
    assertThat(located()).isTrue();
    assertThat(gnss.status())
        .containsEntry("fixes", 2L)
        .containsEntry("clockAgrees", Optional.empty());
  }

  @Test
  void aMissingLogRefusesTheStart() throws Exception {
    use("file:missing.nmea");
    until(() -> gnss.status().get("state") == Feed.State.DISCONNECTED);
    assertThatThrownBy(gnss::awaitReady)
        .hasMessageContainingAll("gnss.source", "missing.nmea: no such file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/dev/ttyUSB0",
        "gpsd:",
        "tcp://localhost",
        "tcp://localhost:70000",
        "serial:",
        "fixed:91,0",
        "fixed:48,5,11,2,5",
        "fixed:1,2,NaN",
        "fixed:1,2,400"
      })
  void aMalformedSourceIsRefusedWithTheValidForms(String source) {
    assertThatThrownBy(() -> new GnssRule().check(Map.of("source", source, "baudRate", "9600")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("gnss.source", "serial:DEVICE");
  }

  private void use(String source) throws BadInputException {
    gnss.configure(Defaults.of(GnssSettings.class, Map.of("source", source)));
  }

  private Process run(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    processes.add(process);
    return process;
  }

  private static ServerSocket listen() throws IOException {
    ServerSocket server = new ServerSocket(0, 1, LOOPBACK);
    server.setSoTimeout(90_000);
    return server;
  }

  private String nextEpoch() {
    String time =
        LocalTime.NOON
            .plusNanos(100_000_000L * epoch++)
            .format(DateTimeFormatter.ofPattern("HHmmss.SS", Locale.ROOT));
    // gpsd reports dilutions only along with the satellites in view.
    String satellites =
        Nmea.sentence("GPGSV,1,1,04,01,50,010,40,02,20,130,40,03,20,250,40,04,80,000,40");
    return String.join(
        "\r\n", Nmea.rmc(time, 2), Nmea.gga(time, 0.9), Nmea.gsa(0.9, 1.4), satellites, "");
  }

  private void feedUntilLocated(OutputStream receiver) {
    until(
        () -> {
          receiver.write(nextEpoch().getBytes(StandardCharsets.US_ASCII));
          receiver.flush();
          return located() && states.get(0).vdop().isPresent();
        });
    EgoState ego = states.get(0);
    assertThat(ego.motion().position().orElseThrow().distanceTo(PLACE)).isLessThan(2);
    assertThat(ego.motion().speed().orElseThrow()).isCloseTo(1.029, within(1e-3));
    assertThat(ego.motion().heading()).hasValue(90);
    assertThat(ego.motion().confidence().position()).isPresent();
    assertThat(ego.hdop()).hasValue(0.9);
    assertThat(ego.vdop()).hasValue(1.4);
  }

  private void awaitLoss() {
    until(() -> gnss.status().get("state") == Feed.State.DISCONNECTED);
    clock.advance(2);
    assertThat(located()).isFalse();
  }

  private boolean located() {
    states.clear();
    clock.advance(0.05);
    return !states.isEmpty();
  }

  private static void until(Callable<Boolean> condition) {
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofSeconds(90))
        .until(condition);
  }
}
