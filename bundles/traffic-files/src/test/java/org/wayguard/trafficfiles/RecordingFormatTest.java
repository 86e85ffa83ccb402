package org.wayguard.trafficfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.ErrorEllipse;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.live.Note;
import org.wayguard.api.network.Frame;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.tables.InputFile;
import org.wayguard.testsupport.Radio;

class RecordingFormatTest {
  private static final Instant NOW = Radio.START.plusNanos(123_456_789);
  private static final Frame FRAME = Frame.ethernet(NOW, Bytes.fromHex("010203"));

  private final List<String> warnings = new ArrayList<>();

  private static byte[] file(String comment, List<CapturedPacket> packets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PcapngWriter writer = new PcapngWriter(out, Optional.of(comment));
    for (CapturedPacket packet : packets) {
      writer.write(packet);
    }
    return out.toByteArray();
  }

  private List<Arrival> read(byte[] bytes) throws BadInputException {
    TrafficFile traffic =
        TrafficFile.open(InputFile.of("r", new ByteArrayInputStream(bytes), warnings::add));
    List<Arrival> arrivals = new ArrayList<>();
    for (Optional<Arrival> next = traffic.next(); next.isPresent(); next = traffic.next()) {
      arrivals.add(next.get());
    }
    return arrivals;
  }

  private List<Arrival> roundTrip(List<CapturedPacket> packets) throws Exception {
    return read(file(RecordingFormat.COMMENT, packets));
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {0.30000000000000004, -0.0, 4.9e-324, 1e300, Double.NaN, Double.NEGATIVE_INFINITY})
  void anEgoStateComesBackBitForBit(double odd) throws Exception {
    Motion motion =
        Motion.of(new Position(Math.nextUp(57.78), -12.77), odd, 2)
            .withAltitude(3)
            .withAcceleration(4)
            .withYawRate(5)
            .withReversing(true)
            .withConfidence(
                new Confidence(
                    Optional.of(new ErrorEllipse(6, 7, 8)),
                    OptionalDouble.of(9),
                    OptionalDouble.of(10)));
    List<RadarTrack> tracks =
        List.of(
            new RadarTrack(11, odd, OptionalDouble.of(12), OptionalDouble.of(13)),
            new RadarTrack(14, 15, OptionalDouble.empty(), OptionalDouble.empty()));
    for (EgoState state :
        List.of(
            new EgoState(
                    NOW.minusNanos(1),
                    motion,
                    OptionalDouble.of(16),
                    OptionalDouble.of(17),
                    Optional.of(tracks))
                .withStation(4_294_967_295L)
                .withLane(OptionalInt.of(3)),
            new EgoState(
                NOW,
                motion,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.of(List.of())),
            EgoState.of(Instant.EPOCH.minusSeconds(1), Motion.UNKNOWN))) {
      assertThat(roundTrip(RecordingFormat.ego(NOW, state))).containsExactly(state);
    }
  }

  @Test
  void aNoteOfAnySizeComesBack() throws Exception {
    Note note =
        new Note(
            NOW, Note.SETTINGS, new TreeMap<>(Map.of("a.b", "\"ä€\n".repeat(40_000), "a.c", "")));
    assertThat(roundTrip(RecordingFormat.note(note))).containsExactly(note);
  }

  @Test
  void onlyReceivedFramesAreFramesAndOnlyInARecording() throws Exception {
    List<CapturedPacket> packets = new ArrayList<>(RecordingFormat.gnss(NOW, "$GPGGA"));
    packets.add(RecordingFormat.sent(FRAME));
    packets.add(RecordingFormat.can("can0", new CanFrame(NOW, 1, false, false, Bytes.EMPTY)));
    packets.add(
        CapturedPacket.of(CaptureInterface.named("of a later version", 1), NOW, Bytes.EMPTY));
    packets.add(RecordingFormat.received(FRAME));

    assertThat(roundTrip(packets)).containsExactly(FRAME);
    assertThat(read(file("any capture", packets))).hasSize(5);
  }

  @Test
  void aTornTailCostsOnlyTheLastRecord() throws Exception {
    List<CapturedPacket> packets = new ArrayList<>(List.of(RecordingFormat.received(FRAME)));
    int whole = file(RecordingFormat.COMMENT, packets).length;
    packets.addAll(RecordingFormat.ego(NOW, EgoState.of(NOW, Motion.UNKNOWN)));
    byte[] bytes = file(RecordingFormat.COMMENT, packets);
    for (int length = whole; length < bytes.length; length++) {
      assertThat(read(Arrays.copyOf(bytes, length))).containsExactly(FRAME);
    }
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("cut off"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "{", "{}", "{\"time\":\"noon\"}", "{\"radar\":[1]}"})
  void aDamagedEgoStateIsPassedOverWithAWarning(String json) throws Exception {
    List<CapturedPacket> packets =
        new ArrayList<>(ExportedPdu.packets(RecordingFormat.EGO, NOW, json));
    packets.add(RecordingFormat.received(FRAME));

    assertThat(roundTrip(packets)).containsExactly(FRAME);
    assertThat(warnings).singleElement().asString().contains("an ego state at", "is damaged");
  }

  @Test
  void aNewerFormatIsRefusedEvenInALaterSection() throws Exception {
    List<CapturedPacket> packets = List.of(RecordingFormat.received(FRAME));
    byte[] newer = file("Wayguard recording, format 2", packets);
    byte[] joined =
        Bytes.concat(Bytes.of(file(RecordingFormat.COMMENT, packets)), Bytes.of(newer)).toArray();
    for (byte[] bytes : List.of(newer, joined)) {
      assertThatThrownBy(() -> read(bytes))
          .hasMessage(
              "r: this recording has format 2, and this Wayguard knows only up to 1; use a newer one");
    }
  }

  @Test
  void aNoteThatWouldFillTheMemoryCountsAsDamaged() throws Exception {
    for (String more :
        List.of("[" + "{},".repeat(60_000) + "{}]", '"' + "x".repeat(5 << 20) + '"')) {
      String json = "{\"kind\":\"a\",\"details\":{},\"more\":" + more + "}";
      assertThat(roundTrip(ExportedPdu.packets(RecordingFormat.NOTES, NOW, json))).isEmpty();
    }
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("is damaged"));
  }
}
