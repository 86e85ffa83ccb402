package org.wayguard.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wayguard.station.Bench.RADIO;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Frame;
import org.wayguard.api.security.Ticket;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Replay;
import org.wayguard.testsupport.Radio;

/** Whatever arrives, each frame ends as a judgement, and the next is judged as usual. */
class GarbledFrameTest {
  private final Bench bench = new Bench(Bench.LIMITS, Tally.approving("seen", 1));
  private final Ticket ticket = bench.authority.issue();

  @Property(seed = "2", tries = 20)
  void mutatedFramesMakeNoPartThrow(@ForAll long seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    Cam cam = Radio.cruising(1, 0, 0);
    Denm denm =
        Denm.of(
            new ActionId(1, 1),
            StationType.PASSENGER_CAR,
            Radio.START,
            new Cause(99, 1, OptionalInt.of(3)),
            cam.motion());
    List<Frame> whole =
        List.of(
            RADIO.unsigned(cam),
            RADIO.unsigned(denm),
            RADIO.signed(cam, ticket, true),
            RADIO.signed(cam, ticket, false),
            RADIO.signed(denm, ticket, true));
    List<Judgement> results = new ArrayList<>();

    try (Replay replay = bench.host.replay(bench.options(), results::add)) {
      for (int i = 0; i < 250; i++) {
        replay.accept(mutated(whole.get(i % whole.size()), random));
      }
      replay.accept(RADIO.signed(Radio.cruising(2, 0, 0), ticket, true));
      replay.flush();
      assertThat(replay.counters()).containsEntry("partFailures", 0L).containsEntry("judged", 251L);
    }

    assertThat(results.get(250).authentication().trusted()).isTrue();
    assertThat(results.get(250).verdict()).contains(Verdict.APPROVED);
  }

  @Test
  void aFrameCutAnywhereIsMalformedAndNamesItsLayer() throws Exception {
    Frame frame = RADIO.signed(Radio.cruising(1, 0, 0), ticket, true);

    List<Judgement> results =
        bench.replay(
            IntStream.range(0, frame.bytes().length())
                .mapToObj(length -> Frame.ethernet(frame.time(), frame.bytes().slice(0, length)))
                .toList());

    assertThat(results)
        .extracting(result -> result.reception().fault().orElseThrow().layer())
        .containsOnly("link", "geonetworking", "security");
  }

  @Test
  void anOversizedFrameStatesTheLimit() throws Exception {
    Judgement result =
        bench.replay(List.of(Frame.ethernet(Radio.START, Bytes.of(new byte[70_000])))).get(0);

    assertThat(result.reception().fault().orElseThrow().problem()).contains("65535");
  }

  private static Frame mutated(Frame frame, SplittableRandom random) {
    byte[] bytes = frame.bytes().toArray();
    for (int changes = random.nextInt(1, 5); changes > 0; changes--) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    int length = random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length;
    return Frame.ethernet(frame.time(), Bytes.of(bytes, 0, length));
  }
}
