package org.wayguard.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.station.MessageType;

class DenmTopicTest implements MessageBus {
  private final Road road = new Road();
  private final Car car = road.park(0);
  private final List<String> answers = new ArrayList<>();
  private final Map<String, Consumer<Delivery>> receivers = new HashMap<>();

  @BeforeEach
  void start() {
    new DenmTopic(car.context, car.den(), this);
    road.clock.advance(0.25);
  }

  private void deliver(String request, boolean retained) {
    String topic = "wayguard/station/7/in/denm";
    receivers
        .get(topic)
        .accept(
            new Delivery(
                topic,
                Bytes.of(request.replace('\'', '"').getBytes(StandardCharsets.UTF_8)),
                retained));
  }

  private String ask(String request) {
    deliver(request, false);
    road.clock.advance(0.2);
    return answers.get(answers.size() - 1);
  }

  private Denm last() {
    List<Aired> denms = car.sent(MessageType.DENM);
    return denms.get(denms.size() - 1).denm();
  }

  @Test
  void anEventIsTriggeredUpdatedAndCancelled() {
    String answer =
        ask(
            "{'id':'a1','cause':94,'subCause':2,'quality':3,'validity':60,'repetitionInterval':0,'radius':null}");
    String action =
        "\"actionId\":{\"station\":"
            + last().action().station()
            + ",\"sequence\":"
            + last().action().sequence()
            + "}";
    assertThat(answer).endsWith("\"id\":\"a1\"," + action + ",\"error\":null}");
    car.drive = time -> Motion.of(Road.at(100), 0, 0);

    assertThat(ask("{'request':'update','id':2,'quality':5," + action + "}"))
        .contains("\"id\":2,", action);
    assertThat(last().cause()).contains(new Cause(94, 2, OptionalInt.of(5)));
    assertThat(last().validity()).isEqualTo(60);
    assertThat(last().motion().position().orElseThrow().distanceTo(Road.at(0))).isLessThan(0.1);
    ask("{'request':'update','here':true," + action + "}");
    assertThat(last().motion().position().orElseThrow().distanceTo(Road.at(100))).isLessThan(0.1);
    ask("{'request':'update','latitude':49.871,'longitude':8.621,'heading':90," + action + "}");
    assertThat(last().motion().position()).contains(new Position(49.871, 8.621));
    assertThat(last().motion().heading()).hasValue(90);

    ask("{'request':'cancel'," + action + "}");
    assertThat(last().termination()).contains(Denm.Termination.CANCELLATION);
    assertThat(car.count(Count.ACCEPTED)).isEqualTo(5).isEqualTo(car.count(Count.DENMS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                                                   | must be a JSON object
      [1]                                                  | must be a JSON object
      {'cause':3                                           | malformed JSON at line 1
      {'cause':3,'cause':4}                                | Duplicate field
      {'cause':3}{'cause':4}                               | nothing after it
      {}                                                   | cause is missing
      {'cause':'3'}                                        | cause must be a number
      {'cause':[3]}                                        | cause must be a number
      {'cause':3.5}                                        | whole number
      {'cause':256}                                        | cause must be from 1 to 255, not 256
      {'cause':3,'validity':1e999}                         | validity must be from 1 to 86400
      {'cause':3,'validity':1e99999999999}                 | malformed JSON
      {'cause':3,'radius':1785}                            | from 1 to 1784
      {'cause':3,'repetitionInterval':0.01}                | from 0.1 to 10
      {'cause':3,'latitude':49}                            | longitude is missing
      {'cause':3,'latitude':91,'longitude':8}              | from -90 to 90
      {'cause':3,'here':true,'speed':1}                    | leave them out
      {'cause':3,'valdity':5}                              | takes no 'valdity'
      {'request':'stop'}                                   | trigger, update, cancel or negate
      {'request':'cancel'}                                 | actionId is missing
      {'request':'cancel','actionId':{'station':1,'sequence':2}} | no active event 1/2
      """)
  void aBadRequestIsRefusedWithItsReason(String request, String reason) {
    assertThat(ask(request)).contains("\"actionId\":null", reason);
    assertThat(car.count(Count.REFUSED)).isEqualTo(1);
    assertThat(car.sent(MessageType.DENM)).isEmpty();
  }

  @Test
  void retainedAndOversizedRequestsAreRefused() {
    deliver("{'id':'old','cause':3}", true);
    ask("{'cause':3}" + " ".repeat(5000));
    assertThat(answers.get(0)).contains("old", "retained");
    assertThat(answers.get(1)).contains("4096 bytes");
    assertThat(car.count(Count.REFUSED)).isEqualTo(2);
    assertThat(car.sent(MessageType.DENM)).isEmpty();
  }

  @Test
  void aFloodIsAnsweredInFull() {
    IntStream.range(0, 300).forEach(i -> deliver("{'cause':3}", false));
    road.clock.advance(0);
    assertThat(answers).hasSize(300).anyMatch(answer -> answer.contains("too many requests"));
    assertThat(car.count(Count.ACCEPTED)).isEqualTo(DenBasicService.MAX_EVENTS);
  }

  @Test
  void aSilentStationSaysSo() {
    car.transmits = false;
    assertThat(ask("{'cause':3}")).contains("no link is configured to transmit");
  }

  @Override
  public String stationTopic() {
    return "wayguard/station/7";
  }

  @Override
  public boolean connected() {
    return true;
  }

  @Override
  public boolean publish(String topic, String json) {
    assertThat(topic).isEqualTo("wayguard/station/7/out/denm-result");
    return answers.add(json);
  }

  @Override
  public boolean publish(String topic, Bytes payload) {
    throw new AssertionError("answers are text");
  }

  @Override
  public Subscription subscribe(String filter, Consumer<Delivery> receiver) {
    receivers.put(filter, receiver);
    return () -> receivers.remove(filter);
  }
}
