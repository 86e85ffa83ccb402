package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.etsicodecs.GeoNetworkingCodec;
import org.wayguard.securitydaemon.Ieee1609Daemon;
import org.wayguard.testsupport.Namespaces;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Radio;
import org.wayguard.testsupport.Run;

class LinksIT {
  private final Radio radio =
      new Radio(new GeoNetworkingCodec(), new EtsiMessageCodec(), new Ieee1609Daemon());

  @TempDir Path folder;

  private byte[] cam() {
    return radio.unsigned(Radio.cruising(7, 0, 0)).bytes().toArray();
  }

  private static void post(RunningStation station, byte[]... datagrams) throws IOException {
    int port = Integer.parseInt(station.ready("udp").replace("127.0.0.1:", ""));
    try (DatagramSocket socket = new DatagramSocket()) {
      for (byte[] datagram : datagrams) {
        socket.send(
            new DatagramPacket(datagram, datagram.length, InetAddress.getLoopbackAddress(), port));
      }
    }
  }

  @Test
  void everyDatagramIsARowOfTheRecordingAfterAKillAndAfterAStop() throws Exception {
    Path home = folder.resolve("car");
    try (RunningStation station =
        RunningStation.start(home, "--set", "link.udp.listen=127.0.0.1:0")) {
      post(station, cam(), new byte[0], new byte[65_507]);
      RunningStation.until(() -> station.status().at("/recorder/frames").asInt() == 3);
    }
    try (RunningStation station =
        RunningStation.start(home, "--set", "link.udp.listen=127.0.0.1:0")) {
      post(station, cam());
      station.awaitJudged(1);
      assertThat(station.stop()).as(station::log).isZero();
    }

    List<JsonNode> rows = Wayguard.rows("replay", home);

    assertThat(rows)
        .extracting(row -> row.get("frame") + " " + row.get("type").asText())
        .containsExactly("1 cam", "2 malformed", "3 skipped", "1 cam");
    assertThat(rows.get(3).get("reasons"))
        .as("a run of its own")
        .isEqualTo(rows.get(0).get("reasons"));
  }

  @Test
  void rawEthernetWorksInFelixAndNeedsItsCapability() throws Exception {
    String socat = Prerequisite.tool("socat");
    String setpriv = Prerequisite.tool("setpriv");
    Object[] onAir = {"--set", "link.ethernet.interface=air"};
    try (Namespaces spaces = new Namespaces("car", "peer")) {
      spaces.join("car", "air", "peer", "air");
      try (RunningStation station =
          new RunningStation(spaces.prefix("car"), folder.resolve("car"), onAir)) {
        assertThat(station.ready("ethernet")).isEqualTo("air");
        Run.of(spaces.command("peer", socat, "-u", "-", "INTERFACE:air"), cam()).lines();
        station.awaitJudged(1);
        assertThat(station.status().get("tracks").asInt()).isOne();
      }

      ProcessBuilder powerless =
          Wayguard.command("run", "--home", folder.resolve("car"), onAir[0], onAir[1]);
      List<String> words = new ArrayList<>(spaces.prefix("car"));
      words.addAll(List.of(setpriv, "--bounding-set=-net_raw", "--inh-caps=-net_raw"));
      words.addAll(powerless.command());
      Run refused = Run.of(powerless.command(words), new byte[0]);
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).containsOnlyOnce("AmbientCapabilities=CAP_NET_RAW");
    }
  }
}
