package org.wayguard.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.mqtt.Bench.until;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.testsupport.Mosquitto;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.MqttPeer.Heard;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class MqttBusTest {
  @TempDir Path folder;

  @Test
  void publishesAndSubscribesFromTheReadyLineOnAndAgainAfterARestart() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder);
        Bench bench = new Bench(folder, Map.of("url", broker.url()))) {
      MqttPeer peer = new MqttPeer(broker.url());
      assertThat(bench.bus.awaitReady()).containsExactly("mqtt=" + broker.url());
      assertThat(bench.status("/subscriptions")).hasToString("[\"in/#\"]");
      peer.publish("in/a", "before");
      assertThat(bench.awaitDelivered(1)).containsExactly("before");

      broker.close();
      until(() -> bench.status("/fault").asText().contains("cannot be reached"));
      assertThat(bench.bus.publish("out", "unheard")).isFalse();
      broker.start();
      bench.awaitSubscribed("in/#");

      try (MqttPeer.Subscriber out = peer.subscribe("out")) {
        peer.publish("in/a", "after");
        assertThat(bench.bus.publish("out", "\"grüß\"")).isTrue();
        assertThat(out.await(1)).containsExactly(new Heard("out", "\"grüß\""));
      }
      assertThat(bench.awaitDelivered(2)).containsExactly("before", "after");
      assertThat(bench.status("/out/bus/offline").asInt()).isEqualTo(1);
      until(() -> bench.log().contains("connected to " + broker.url()));
      assertThat(bench.log()).containsOnlyOnce("trying on");
    }
  }

  @Test
  void anAbsentBrokerIsAWarningAndIsFoundWhenItComes() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder)) {
      broker.close();
      try (Bench bench = new Bench(folder, Map.of("url", broker.url()))) {
        assertThat(bench.bus.awaitReady()).containsExactly("mqtt=" + broker.url());
        assertThat(bench.log()).contains(broker.url() + " cannot be reached");

        broker.start();

        until(bench.bus::connected);
        assertThat(bench.status("/fault").isNull()).isTrue();
      }
    }
  }

  @Test
  void aFrozenBrokerDoesNotKeepTheStationFromBeingReady() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder)) {
      broker.freeze();
      try (Bench bench = Bench.ready(folder, Map.of("url", broker.url(), "keepAlive", 1))) {
        assertThat(bench.status("/fault").asText()).contains("does not answer");
      }
    }
  }

  @Test
  void rowsThatAFrozenBrokerCannotTakeAreCountedAndPushNothingElseOut() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder);
        Bench bench = Bench.ready(folder, Map.of("url", broker.url()));
        MqttPeer.Subscriber out = new MqttPeer(broker.url()).subscribe("out/#")) {
      broker.freeze();
      String row = "r".repeat(2000);
      for (int i = 0; i < 20_000; i++) {
        bench.bus.cams.offer("cam", row.length(), () -> row.getBytes(StandardCharsets.UTF_8));
      }

      assertThat(
              bench.bus.denms.offer("out/denm", 1, () -> "event".getBytes(StandardCharsets.UTF_8)))
          .isTrue();
      assertThat(bench.bus.publish("out/heartbeat", "beat")).isTrue();
      until(() -> bench.status("/out/bus/published").asInt() == 1);
      assertThat(bench.status("/out/cam/queued").asInt()).isBetween(1, 8192);

      broker.thaw();
      assertThat(out.await(2))
          .extracting(Heard::payload)
          .containsExactlyInAnyOrder("beat", "event");
      long overflow = bench.status("/out/cam/overflow").asLong();
      assertThat(overflow).isPositive();
      until(() -> bench.status("/out/cam/published").asLong() == 20_000 - overflow);
      assertThat(bench.log()).containsOnlyOnce("faster than they can be sent");
    }
  }

  @Test
  void aFrozenBrokerIsGivenUpAndWhatWaitedIsNeverSent() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder);
        Bench bench = Bench.ready(folder, Map.of("url", broker.url(), "keepAlive", 1));
        MqttPeer.Subscriber out = new MqttPeer(broker.url()).subscribe("out")) {
      until(bench.bus::connected);
      broker.freeze();
      String filler = "f".repeat(20_000);
      for (int i = 0; i < 150; i++) {
        bench.bus.publish("filler", filler);
      }
      bench.bus.publish("out", "old");

      until(
          () ->
              bench.status("/out/bus/published").asInt() + bench.status("/out/bus/offline").asInt()
                  == 151);
      broker.thaw();
      until(() -> bench.bus.publish("out", "new") && !out.heard().isEmpty());

      assertThat(out.heard()).extracting(Heard::payload).containsOnly("new");
      assertThat(bench.log()).contains("it does not answer");
    }
  }

  @Test
  void oddMessagesAndAFailingSubscriberHarmNobody() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder)) {
      MqttPeer peer = new MqttPeer(broker.url());
      peer.publish("in/stored", "kept", "-r");
      try (Bench bench = Bench.ready(folder, Map.of("url", broker.url(), "maxIncoming", 1024))) {
        bench.awaitDelivered(1);
        List<MessageBus.Delivery> second = new CopyOnWriteArrayList<>();
        bench.bus.subscribe(
            "own/+",
            delivery -> {
              Thread.currentThread().interrupt();
              throw new AssertionError("broken");
            });
        MessageBus.Subscription subscription = bench.bus.subscribe("own/+", second::add);
        bench.awaitSubscribed("own/+");

        peer.publish("own/1", "x");
        peer.publish("in/large", "x".repeat(3_000_000));
        // A full-width letter, which MQTT allows and Paho does not.
        Path options = Files.createDirectories(folder.resolve("options"));
        Files.writeString(options.resolve("mosquitto_pub"), "-t in/Ａ\n");
        ProcessBuilder odd =
            new ProcessBuilder(
                Prerequisite.tool("mosquitto_pub"),
                "-h",
                "127.0.0.1",
                "-p",
                String.valueOf(broker.port()),
                "-q",
                "1",
                "-m",
                "x");
        odd.environment().put("XDG_CONFIG_HOME", options.toString());
        Run.of(odd, new byte[0]).lines();
        until(() -> second.size() == 1);
        subscription.close();
        peer.publish("own/2", "x");
        peer.publish("in/last", "last");

        assertThat(bench.awaitDelivered(2)).containsExactly("kept", "last");
        assertThat(bench.delivered)
            .extracting(MessageBus.Delivery::retained)
            .containsExactly(true, false);
        assertThat(second).hasSize(1);
        assertThat(bench.status("/in"))
            .isEqualTo(
                Bench.json(
                    "{\"received\":4,\"oversized\":1,\"overflow\":0,\"invalid\":1,\"subscriberFaults\":2}"));
        assertThat(bench.status("/connects").asInt()).isEqualTo(1);
        assertThat(bench.log()).containsOnlyOnce("broken");
      }
    }
  }

  @Test
  void aNewStationIdTakesTheSubscriptionsAlong() throws Exception {
    try (Mosquitto broker = new Mosquitto(folder);
        Bench bench = Bench.ready(folder, Map.of("url", broker.url()))) {
      bench.bus.subscribe(bench.bus.stationTopic() + "/in/denm", bench.delivered::add);
      bench.awaitSubscribed("wayguard/station/1/in/denm");

      bench.bus.configure(Bench.settings(Map.of("url", broker.url(), "stationId", "mast")));
      until(() -> bench.status("/connects").asInt() == 2);
      bench.awaitSubscribed("wayguard/station/mast/in/denm");
      new MqttPeer(broker.url()).publish("wayguard/station/mast/in/denm", "moved");

      assertThat(bench.awaitDelivered(1)).containsExactly("moved");
      assertThat(bench.log()).doesNotContain("trying on");
    }
  }

  @Test
  void aServerThatHangsUpAtOnceLeavesNoThreadBehind() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 9, InetAddress.getLoopbackAddress());
        Bench bench =
            new Bench(
                folder,
                Map.of("url", "tcp://127.0.0.1:" + server.getLocalPort(), "clientId", "shunned"))) {
      for (int i = 0; i < 2; i++) {
        Socket accepted = server.accept();
        accepted.close();
      }
      until(() -> bench.log().contains("did not let the station in"));
    }
    until(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().contains("shunned")));
  }
}
