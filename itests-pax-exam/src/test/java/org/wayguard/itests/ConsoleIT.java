package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wayguard.api.message.Cam;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;

/** One station with a brake and traffic control, seen over plain HTTP and then by a browser. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleIT {
  private static final String KEY = "wgk1-" + "5a".repeat(32);
  private static final String MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";

  @TempDir static Path folder;
  private static RunningStation station;
  private static URI console;

  @BeforeAll
  static void start() throws IOException {
    Wayguard.run("pki", "init", folder.resolve("pki"), "--tickets", 1).lines();
    station =
        RunningStation.start(
            folder.resolve("car"),
            "--feature",
            "lab",
            "--trust",
            folder.resolve("pki"),
            "--set",
            "link.udp.listen=127.0.0.1:0",
            "--set",
            "mqtt.embeddedPort=0",
            "--set",
            "console.port=0",
            "--set",
            "brake.key=" + KEY);
    console = URI.create(station.ready("console"));
  }

  @AfterAll
  static void stop() {
    station.close();
  }

  /** The whole answer to a request without a body, whose headers are the caller's to choose. */
  private static String ask(String methodAndPath, String... headers) throws IOException {
    List<String> lines = new ArrayList<>(List.of(methodAndPath + " HTTP/1.1", "Connection: close"));
    lines.addAll(List.of(headers));
    if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
      lines.add("Host: " + console.getAuthority());
    }
    try (Socket socket = new Socket(console.getHost(), console.getPort())) {
      socket.setSoTimeout((int) RunningStation.PATIENCE.toMillis());
      socket
          .getOutputStream()
          .write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String body(String path) throws IOException {
    String answer = ask("GET " + path);
    assertThat(answer).startsWith("HTTP/1.1 200");
    return answer.substring(answer.indexOf("\r\n\r\n") + 4);
  }

  private static String bearer() throws IOException {
    return "Authorization: Bearer "
        + Files.readString(station.home.resolve("console/token")).strip();
  }

  @Test
  @Order(1)
  void jettyComesWithTheFirstVisitorAndAnswersPrometheus() throws IOException {
    String promtool = Prerequisite.tool("promtool");
    assertThat(console.getHost()).isEqualTo("127.0.0.1");
    assertThat(station.status().get("bundles").toString()).doesNotContain("jetty");

    RunningStation.until(() -> ask("GET /health").endsWith("{\"status\":\"ok\"}"));

    String metrics = body("/metrics");
    Run.of(
            new ProcessBuilder(promtool, "check", "metrics"),
            metrics.getBytes(StandardCharsets.UTF_8))
        .lines();
    assertThat(metrics.lines())
        .contains(
            "wayguard_frames_dropped_total 0",
            "wayguard_brake_released 0",
            "wayguard_part_calls_total{part=\"kalman\",kind=\"stage\"} 0",
            "wayguard_status{name=\"tracks\"} 0");
    assertThat(body("/api/status")).contains("jetty");
  }

  @Test
  @Order(2)
  void nothingChangesWithoutTheTokenOrFromAnotherSite() throws IOException {
    for (String route :
        List.of(
            "stop",
            "resume",
            "arm",
            "settings",
            "settings/rollback",
            "bundles/swap",
            "bundles/shadow",
            "bundles/promote",
            "bundles/dismiss",
            "bundles/rollback")) {
      assertThat(ask("POST /api/" + route)).as(route).startsWith("HTTP/1.1 401");
    }
    assertThat(ask("POST /api/stop", bearer(), "Origin: http://other.example"))
        .startsWith("HTTP/1.1 403");
    assertThat(ask("GET /api/live", "Host: other.example")).startsWith("HTTP/1.1 403");
    assertThat(ask("OPTIONS /api/stop", "Origin: http://other.example"))
        .doesNotContain("Access-Control");
    assertThat(ask("POST /api/token", bearer())).startsWith("HTTP/1.1 200");
    assertThat(ask("GET /"))
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("Set-Cookie");
    assertThat(body("/api/live")).doesNotContain("operator-stop");
    assertThat(body("/api/settings") + body("/api/status") + body("/api/events"))
        .contains("brake.key")
        .doesNotContain(KEY);
  }

  @Test
  @Order(3)
  void browsersThatReadNothingHoldUpNobody() throws IOException {
    List<Socket> stuck = new ArrayList<>();
    String request = "GET /lib/leaflet/leaflet-src.esm.js HTTP/1.1\r\nHost: localhost\r\n\r\n";
    try {
      // More than the server has threads, and each asks for more than a socket's buffers hold.
      while (stuck.size() < 20) {
        Socket socket = new Socket(console.getHost(), console.getPort());
        stuck.add(socket);
        socket.getOutputStream().write(request.repeat(20).getBytes(StandardCharsets.UTF_8));
      }
      assertThat(ask("POST /api/token", bearer())).startsWith("HTTP/1.1 200");
    } finally {
      for (Socket socket : stuck) {
        socket.close();
      }
    }
  }

  @Test
  @Order(4)
  void anOperatorRunsTheStationFromABrowser() throws Exception {
    Path jar =
        Files.copy(Wayguard.ROOT.resolve("bundles/kalman-stage.jar"), folder.resolve("kalman.jar"));
    station.command("console", "--caption", MARKUP).lines();
    try (Browser browser = new Browser(folder.resolve("profile"));
        Ghost ghost = new Ghost(Integer.parseInt(station.ready("udp").replace("127.0.0.1:", "")))) {
      browser.open(console.toString());
      browser.sees("#caption", MARKUP);
      browser.sees("#events", MARKUP);

      browser.sees("#vehicles", "Approved", "4711");
      ghost.jumping = true;
      browser.sees("#vehicle", "Station 4711", "deviation", "from the position predicted");
      browser.sees("#map", "4711 erroneous");
      browser.sees("#events", "Station 4711 is erroneous");

      browser.click("#stop");
      browser.sees("#unlock", "STOP NOT CONFIRMED", "without its token");
      browser.type("#unlock input", "guess", Keys.ENTER);
      browser.sees("#unlock", "not the token");
      assertThat(body("/api/live")).doesNotContain("operator-stop");

      browser.open(station.command("console").lines().get(0));
      browser.sees("#access", "In control");
      assertThat(browser.address()).doesNotContain("token");
      changesSettings(browser);
      swaps(browser, jar);
      stops(browser);
      assertThat(browser.complaints()).isEmpty();

      assertThat(station.stop()).as(station::log).isZero();
      browser.sees("#alarm", "No connection");
    }
  }

  private static void changesSettings(Browser browser) throws IOException {
    browser.click("nav a[href='#settings']");
    browser.click("#groups [data-key='kalman']");
    browser.type("[id='setting:kalman.threshold']", Keys.chord(Keys.CONTROL, "a"), "2.75");
    browser.click("#apply");
    browser.sees("#settings-outcome", "Applied");

    browser.click("#groups [data-key='vehicle~NAME']");
    browser.type("#instance", "car1");
    browser.type("[id='setting:vehicle~NAME.width']", Keys.chord(Keys.CONTROL, "a"), "2.25");
    browser.click("#apply");
    browser.sees("#form .aside", "vehicle~car1");
    assertThat(Files.readAllLines(station.home.resolve("settings.conf")))
        .contains("kalman.threshold=2.75", "vehicle~car1.width=2.25");
  }

  private static void swaps(Browser browser, Path jar) throws IOException {
    String kalman = "#parts [data-key^='stage kalman']";
    browser.click("nav a[href='#pipeline']");
    browser.type("#jar", jar.toString());
    browser.click("#swap");
    browser.sees("#bundle-outcome", "kalman.jar is not taken", "signed");

    Path signed = Files.copy(jar, folder.resolve("signed.jar"));
    Wayguard.run("bundle", "sign", signed, "--pki", folder.resolve("pki")).lines();
    browser.type("#jar", signed.toString());
    browser.click("#shadow");
    browser.click("#shadows .primary");
    browser.sees(kalman, "Probation");
    browser.click(kalman + " button");
    browser.click("#confirm .primary");
    browser.sees(kalman, "Deciding");

    browser.type("#jar", signed.toString());
    browser.click("#swap");
    browser.sees(kalman, "Probation");
    assertThat(station.status().get("dropped").asLong()).isZero();
  }

  /** From the pipeline's page, since the button is on every one. */
  private static void stops(Browser browser) throws IOException {
    browser.click("#stop");
    browser.click("nav a[href='#live']");
    browser.sees("#brake", "Braked", "operator-stop");
    assertThat(station.command("brake", "status").out()).contains("operator-stop");

    MqttPeer car = new MqttPeer(station.ready("mqtt"));
    RunningStation.until(
        () -> {
          car.publish(
              "wayguard/track/vehicle/car1/state",
              "{\"time\":"
                  + Instant.now().toEpochMilli()
                  + "e-3,\"latitude\":49.87,\"longitude\":8.62,\"speed\":0,\"heading\":0}");
          return browser.shows("#traffic .row");
        });
    browser.sees("#traffic", "car1", "Must stop", "operator-stop");
  }

  /** A car that sends ten CAMs a second, honestly until it starts to jump about. */
  private static final class Ghost implements AutoCloseable {
    private final Radio radio =
        new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final DatagramSocket socket = new DatagramSocket();
    private final Instant start = Instant.now();
    private final Random dice = new Random(1);
    private final Future<?> sending;
    volatile boolean jumping;

    Ghost(int port) throws IOException {
      socket.connect(InetAddress.getLoopbackAddress(), port);
      sending = timer.scheduleWithFixedDelay(this::send, 0, 100, TimeUnit.MILLISECONDS);
    }

    private void send() {
      Instant now = Instant.now();
      double aside = jumping ? 20 * dice.nextDouble() : 0;
      Cam cam =
          Radio.cruising(4711, aside, Duration.between(start, now).toMillis() / 1e3)
              .withTime(Optional.of(now));
      byte[] frame = radio.unsigned(cam).bytes().toArray();
      try {
        socket.send(new DatagramPacket(frame, frame.length));
      } catch (IOException stationHasStopped) {
        timer.shutdown();
      }
    }

    @Override
    public void close() {
      sending.cancel(false);
      timer.shutdown();
      socket.close();
    }
  }
}
