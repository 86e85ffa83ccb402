package org.wayguard.canbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.CanPort;
import org.wayguard.api.vehicle.VehicleSignals;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.Defaults;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

/**
 * Sources and ports on real UDP sockets. The datagrams are laid out by hand, as cannelloni's source
 * has them.
 */
class BusesTest {
  private static final CanFrame FRAME =
      new CanFrame(Radio.START, 0x123, false, false, Bytes.fromHex("1122"));

  @TempDir Path home;
  private final ManualClock clock = new ManualClock();
  private final List<String> tapped = new CopyOnWriteArrayList<>();
  private Buses buses;
  private DatagramSocket peer;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(home.resolve("car.dbc"), MappingTest.DBC);
    buses =
        new Buses(
            clock,
            home,
            (bus, frame) ->
                tapped.add(bus + " " + Integer.toHexString(frame.id()) + "#" + frame.data()));
    peer = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    peer.setSoTimeout(90_000);
  }

  @AfterEach
  void stop() {
    buses.close();
    peer.close();
  }

  private void configure(String speed, String... sources) {
    buses.configure(
        Defaults.of(
            CanSettings.class,
            Map.of(
                "sources",
                sources,
                "dbc",
                new String[] {"car.dbc"},
                "speed",
                new String[] {speed})));
  }

  private void send(int port, String hex) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    peer.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
  }

  private String status() {
    return RowWriter.toJson(buses.status());
  }

  private static void soon(ThrowingRunnable check) {
    await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(90)).untilAsserted(check);
  }

  @Test
  void aSourceOutlastsBadDatagramsSilenceAndANewMapping() throws Exception {
    configure("Motion.Left", "body=udp:127.0.0.1:0");
    int port = Integer.parseInt(buses.awaitReady().get(0).replace("can=udp:127.0.0.1:", ""));
    send(port, "ff");
    send(port, "02 00 fd 0002 00000007 01 aa 00000007 05 bb");
    send(port, "02 00 fe 0003 40000001 04 20000004 01 00 92345678 82 01 1122");
    send(port, "02 00 01 0001 00000001 04 24000000");
    soon(
        () ->
            assertThat(status())
                .contains(
                    "\"frames\":3,\"remoteFrames\":1,\"errorFrames\":1,\"lost\":4",
                    "\"speed\":10.0"));
    assertThat(tapped).containsExactly("body 7#aa", "body 12345678#1122", "body 1#24000000");

    clock.advance(6);
    assertThat(buses.latest()).isEqualTo(VehicleSignals.NONE);
    soon(() -> assertThat(status()).contains("silent", "check that cannelloni runs"));

    configure("Motion.Left*2", "body=udp:127.0.0.1:0");
    soon(
        () -> {
          send(port, "02 00 02 0001 00000001 04 24000000");
          assertThat(status()).contains("receiving", "\"speed\":20.0").doesNotContain("cannelloni");
        });
  }

  @Test
  void aSourceThatCannotOpenComesUpLaterAndHoldsUpNoOther() throws Exception {
    Files.writeString(home.resolve("drive.log"), "(1.0) can3 001#48000000\n");
    String taken = "udp:127.0.0.1:" + peer.getLocalPort();
    configure("Motion.Left", taken, "file:drive.log");
    soon(() -> assertThat(status()).contains("give a free port", "ended", "\"speed\":20.0"));
    assertThat(buses.awaitReady().get(0)).startsWith("can=" + taken + "(down),file:");
    assertThat(tapped).containsExactly("can3 1#48000000");
    peer.close();
    soon(() -> assertThat(status()).contains("listening"));
  }

  @Test
  void aWrongMappingStopsTheStart() {
    configure("Motion.Lift");
    assertThatThrownBy(buses::awaitReady).hasMessageContaining("the nearest is Left");
  }

  @Test
  void aPortWritesAndReads() throws Exception {
    try (CanPort port = buses.open("udp:127.0.0.1:0/127.0.0.1:" + peer.getLocalPort())) {
      port.write(FRAME);
      port.write(new CanFrame(Radio.START, 0x123, true, true, Bytes.fromHex("33")));
      DatagramPacket packet = new DatagramPacket(new byte[99], 99);
      for (String expected :
          List.of("02 00 00 0001 00000123 02 1122", "02 00 01 0001 80000123 81 00 33")) {
        peer.receive(packet);
        assertThat(Bytes.of(packet.getData(), 0, packet.getLength()))
            .hasToString(expected.replace(" ", ""));
      }
      assertThat(port.read(Duration.ZERO)).isEmpty();
      send(packet.getPort(), "02 00 00 0002 40000001 00 00000123 02 1122");
      assertThat(port.read(Duration.ofSeconds(90))).contains(FRAME);
      assertThat(tapped).hasSize(3);

      assertThatThrownBy(
              () -> port.write(new CanFrame(Radio.START, 0x800, false, false, Bytes.EMPTY)))
          .hasMessageContaining("11 bits");
      assertThatThrownBy(
              () -> port.write(new CanFrame(Radio.START, 1, false, true, Bytes.of(new byte[9]))))
          .hasMessageContaining("9 bytes");
      peer.close();
      soon(
          () ->
              assertThatThrownBy(() -> port.write(FRAME)).hasMessageContaining("start cannelloni"));
    }
  }

  @Test
  void aWriteThatGoesNowhereIsAnError() throws Exception {
    Files.writeString(home.resolve("drive.log"), "(1.0) can0 001#\n");
    for (String address : List.of("udp:127.0.0.1:0", "file:drive.log")) {
      CanPort port = buses.open(address);
      assertThatThrownBy(() -> port.write(FRAME))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("; give ");
      port.close();
      assertThatThrownBy(() -> port.read(Duration.ZERO))
          .isInstanceOf(IOException.class)
          .hasMessageContaining("closed");
    }
    assertThat(tapped).isEmpty();
  }
}
