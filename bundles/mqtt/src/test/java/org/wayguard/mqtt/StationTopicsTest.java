package org.wayguard.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.application.Bulletin;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.Fields;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.etsicodecs.EtsiMessageCodec;
import org.wayguard.testsupport.MqttPeer;
import org.wayguard.testsupport.MqttPeer.Heard;
import org.wayguard.testsupport.Radio;

/** Through the embedded broker, to Mosquitto's own client. */
class StationTopicsTest {
  private static final MessageCodec CODEC = new EtsiMessageCodec();
  private static final String OUT = "wayguard/station/1/out/";

  @TempDir Path folder;

  private Bench bench;
  private StationTopics topics;
  private MqttPeer peer;

  @BeforeEach
  void start() throws BadInputException {
    bench = Bench.ready(folder, Map.of());
    topics = new StationTopics(bench.bus, () -> Optional.of(CODEC));
    peer = new MqttPeer(bench.status("/url").asText());
  }

  @AfterEach
  void stop() {
    bench.close();
  }

  @Test
  void everyVerdictAndEveryBulletinHasItsTopic() throws IOException {
    Cam cam = Radio.cruising(7, 0, 0);
    try (MqttPeer.Subscriber out = peer.subscribe("wayguard/#")) {
      topics.judged(judgement(1, Optional.empty()));
      topics.judged(judgement(2, Optional.of(cam)));
      topics.judged(
          judgement(
              3,
              Optional.of(
                  Denm.of(
                      new ActionId(7, 1),
                      StationType.PASSENGER_CAR,
                      Radio.START,
                      new Cause(99, 1, OptionalInt.empty()),
                      cam.motion()))));
      topics.published(new Bulletin("no#topic", Fields.NONE));
      topics.published(
          new Bulletin("warning", Fields.of("time", Radio.START).and("kind", "brake")));

      Map<String, JsonNode> rows =
          out.await(3).stream()
              .collect(Collectors.toMap(Heard::topic, heard -> Bench.json(heard.payload())));

      assertThat(rows).containsOnlyKeys(OUT + "cam", OUT + "denm", OUT + "warning");
      assertThat(rows.get(OUT + "cam").get("verdict").asText()).isEqualTo("erroneous");
      assertThat(rows.get(OUT + "cam").get("message").findValue("latitude").asInt())
          .isEqualTo(498_700_000);
      assertThat(rows.get(OUT + "denm").get("cause").asInt()).isEqualTo(99);
      assertThat(rows.get(OUT + "denm").get("message").has("denm")).isTrue();
      assertThat(rows.get(OUT + "warning").get("kind").asText()).isEqualTo("brake");
      assertThat(bench.status("/out/bulletins/invalid").asInt()).isEqualTo(1);
    }
  }

  @Test
  void aSecondOfAFullChannelAtOnceArrivesWholeAndInOrder() throws IOException {
    try (MqttPeer.Subscriber out = peer.subscribe(OUT + "cam")) {
      for (int frame = 0; frame < 2700; frame++) {
        topics.judged(judgement(frame, Optional.of(Radio.cruising(frame % 270, 0, 0))));
      }

      assertThat(out.await(2700))
          .map(heard -> Bench.json(heard.payload()).get("frame").asInt())
          .isEqualTo(IntStream.range(0, 2700).boxed().toList());
      assertThat(bench.status("/unpublished").asInt()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "wayguard/station/+/out/cam", "+/+/1/+/+", "wayguard/station/1/#"})
  void camRowsAreMadeFromTheFirstSubscriptionThatCouldGetThem(String filter) throws IOException {
    Optional<Message> cam = Optional.of(Radio.cruising(7, 0, 0));
    try (MqttPeer.Subscriber others = peer.subscribe(OUT + "warning")) {
      topics.judged(judgement(1, cam));
      try (MqttPeer.Subscriber out = peer.subscribe(filter)) {
        topics.judged(judgement(2, cam));

        assertThat(Bench.json(out.await(1).get(0).payload()).get("frame").asInt()).isEqualTo(2);
      }
      topics.published(new Bulletin("warning", Fields.NONE));
      assertThat(others.await(1)).hasSize(1);
    }
    assertThat(bench.status("/out/cam/unwanted").asInt()).isEqualTo(1);
    assertThat(bench.status("/unpublished").asInt()).isZero();
  }

  @Test
  void theEmbeddedBrokerPassesOnMoreThanMoquetteWouldByDefault() {
    peer.publish("in/objects", "o".repeat(500_000));

    assertThat(bench.awaitDelivered(1).get(0)).hasSize(500_000);
  }

  private static Judgement judgement(long sequence, Optional<Message> message) {
    return new Judgement(
        sequence,
        Frame.ethernet(Radio.START, Bytes.EMPTY),
        new Reception(Optional.empty(), Optional.empty(), message, List.of(), Optional.empty()),
        Authentication.UNSIGNED,
        Optional.of(Verdict.ERRONEOUS),
        List.of(),
        Map.of(),
        false);
  }
}
