package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;

/** Frames in and rows out of real stations, heard by Mosquitto's own client. */
class MqttIT {
  private static final String CAMS = "wayguard/station/+/out/cam";
  private static final Radio RADIO =
      new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());
  private static final String LISTEN = "link.udp.listen=127.0.0.1:0";

  @TempDir Path folder;

  @Test
  void twoStationsHaveABrokerEachAndOneMovesToMosquittoWhileItRuns() throws IOException {
    try (RunningStation first = RunningStation.start(folder.resolve("first"), "--set", LISTEN);
        RunningStation second =
            RunningStation.start(
                folder.resolve("second"), "--set", LISTEN, "--set", "mqtt.stationId=mast-2");
        MqttPeer.Subscriber atFirst = new MqttPeer(first.ready("mqtt")).subscribe(CAMS);
        MqttPeer.Subscriber atSecond = new MqttPeer(second.ready("mqtt")).subscribe(CAMS);
        Mosquitto mosquitto = new Mosquitto(folder);
        MqttPeer.Subscriber atMosquitto = new MqttPeer(mosquitto.url()).subscribe(CAMS)) {
      assertThat(first.ready("mqtt"))
          .startsWith("tcp://127.0.0.1:")
          .isNotEqualTo(second.ready("mqtt"));

      send(first, 11);
      send(second, 22);

      assertRow(atFirst, first.ready("station"), 11);
      assertRow(atSecond, "mast-2", 22);

      Run refused =
          second.command(
              "config", "set", "mqtt.url=tcp://car:sesame@127.0.0.1:" + mosquitto.port());
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("mqtt.password").doesNotContain("sesame");

      second.command("config", "set", "mqtt.url=" + mosquitto.url()).lines();
      RunningStation.until(() -> second.log().contains("connected to " + mosquitto.url()));
      send(second, 33);

      assertRow(atMosquitto, "mast-2", 33);
      RunningStation.until(() -> second.status().at("/mqtt/out/cam/published").asInt() == 2);
      assertThat(second.status().at("/mqtt/out/cam/offline").asInt(-1)).isZero();
      assertThat(first.stop()).isZero();
      assertThat(first.log() + second.log())
          .doesNotContain("sesame", "Exception", "SLF4J", "WARNING mqtt");
    }
  }

  @Test
  void aChosenPortThatIsTakenEndsTheStartWithOneLine() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run run =
          Wayguard.run(
              "run",
              "--home",
              folder.resolve("home"),
              "--set",
              "mqtt.embeddedPort=" + taken.getLocalPort());

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err())
          .containsOnlyOnce(
              "mqtt.embeddedPort: cannot listen on 127.0.0.1:" + taken.getLocalPort());
    }
  }

  private static void send(RunningStation station, long sender) throws IOException {
    byte[] frame = RADIO.unsigned(Radio.cruising(sender, 0, 0)).bytes().toArray();
    int port = URI.create("udp://" + station.ready("udp")).getPort();
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      socket.send(new DatagramPacket(frame, frame.length, InetAddress.getLoopbackAddress(), port));
    }
  }

  private static void assertRow(MqttPeer.Subscriber subscriber, String id, long sender) {
    List<MqttPeer.Heard> heard = subscriber.await(1);
    assertThat(heard)
        .extracting(MqttPeer.Heard::topic)
        .containsExactly("wayguard/station/" + id + "/out/cam");
    JsonNode row = Wayguard.json(heard.get(0).payload());
    assertThat(row.get("station").asLong()).isEqualTo(sender);
    assertThat(row.get("signature").asText()).isEqualTo("unsigned");
    assertThat(row.get("message").findValue("speedValue").asInt()).isEqualTo(2000);
  }
}
