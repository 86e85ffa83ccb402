package org.wayguard.canbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.api.vehicle.VehicleSignals;

class MappingTest {
  static final String DBC =
      """
      BO_ 1 Motion: 4 X
       SG_ Left : 0|8@1+ (1,0) [0|0] "km/h" X
       SG_ Turn : 8|8@1- (0.01,0) [0|0] "rad/s" X
       SG_ Push : 16|8@1- (1,0) [0|0] "" X
       SG_ Gear : 24|8@1+ (1,0) [0|0] "" X
      BO_ 2 Wheel: 2 X
       SG_ Page M : 0|8@1+ (1,0) [0|0] "" X
       SG_ Right m1 : 8|8@1+ (1,0) [0|0] "MPH" X
      BO_ 16 Object: 3 X
       SG_ Number : 0|8@1+ (1,0) [0|0] "" X
       SG_ Range : 8|8@1+ (1,0) [0|0] "m" X
       SG_ Score : 16|8@1+ (1,0) [0|0] "" X
      BO_ 17 Extra: 1 X
      BO_ 18 Last: 1 X
       SG_ Range : 0|8@1+ (1,0) [0|0] "cm" X
      """;

  @TempDir Path folder;
  private Mapping mapping;

  private Map<String, String> settings(String... more) throws IOException {
    Map<String, String> values =
        new HashMap<>(Map.of("dbc", "body=" + Files.writeString(folder.resolve("car.dbc"), DBC)));
    Stream.of(more)
        .map(setting -> setting.split("=", 2))
        .forEach(pair -> values.put(pair[0], pair[1]));
    return values;
  }

  private void map(String... more) throws Exception {
    mapping = new Mapping(CanPlan.of(settings(more)), new Folders(Optional.empty()), warning -> {});
  }

  private void hear(long nanos, String line) throws Exception {
    Traffic traffic = CandumpLine.parse(line).traffic();
    mapping.hear(traffic.bus(), traffic.frame(), nanos);
  }

  @Test
  void unitsComeFirstAndThenSignScaleAndOffset() throws Exception {
    map(
        "speed=Motion.Left",
        "reverse=Motion.Gear>=2",
        "yawRate=-Motion.Turn",
        "acceleration=Motion.Push[g] * 0.1 - 1");
    hear(0, "body 001#24640a02");
    hear(0, "other 001#00000000");
    hear(0, "body 00000001#00000000");
    VehicleSignals signals = mapping.since(0);
    assertThat(signals.speed()).hasValueCloseTo(-10.0, within(1e-9));
    assertThat(signals.yawRate()).hasValueCloseTo(-57.29578, within(1e-5));
    assertThat(signals.acceleration()).hasValueCloseTo(8.80665, within(1e-9));
    assertThat(mapping.since(1)).isEqualTo(VehicleSignals.NONE);
  }

  @Test
  void aMeanNeedsEverySignalFreshAndValid() throws Exception {
    map("speed=Motion.Left if Left != 255, Wheel.Right");
    hear(10, "body 001#24000000");
    assertThat(mapping.since(0).speed()).isEmpty();
    hear(20, "body 002#0164");
    hear(21, "body 002#0200");
    assertThat(mapping.since(10).speed()).hasValueCloseTo((10 + 44.704) / 2, within(1e-9));
    assertThat(mapping.since(11).speed()).isEmpty();
    hear(30, "body 001#ff000000");
    assertThat(mapping.since(0).speed()).isEmpty();
  }

  @Test
  void tracksComeAndGoUnderTheirOwnNumbers() throws Exception {
    map("radarMessages=Object", "radarRange=Range-1.5", "radarId=Number", "radarValid=Score>50");
    hear(0, "body 010#071440");
    hear(5, "body 010#031e40");
    assertThat(mapping.since(0).radar().orElseThrow())
        .extracting(track -> track.id() + " " + track.range())
        .containsExactly("3 28.5", "7 18.5");
    assertThat(mapping.since(1).radar().orElseThrow())
        .extracting(RadarTrack::id)
        .containsExactly(3);
    hear(6, "body 010#031e32");
    assertThat(mapping.since(1).radar()).contains(List.of());
    assertThat(mapping.since(7).radar()).isEmpty();
  }

  @Test
  void aRangeOfMessagesPassesOverThoseOfAnotherKind() throws Exception {
    map("radarMessages=Object..Last", "radarRange=Range");
    hear(0, "body 011#01");
    hear(0, "body 012#c8");
    assertThat(mapping.since(0).radar())
        .contains(List.of(new RadarTrack(18, 2, OptionalDouble.empty(), OptionalDouble.empty())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "speed=Moton.Left|; the nearest is Motion",
        "speed=Motion.left|can.speed: Motion has no signal 'left'; the nearest is Left",
        "speed=Left|write MESSAGE.SIGNAL",
        "speed=Motion.Left/2|is not of the form",
        "speed=Motion.Turn|Turn has the unit 'rad/s', and needs one such as m/s",
        "acceleration=Motion.Push|Push has no unit",
        "speed=Motion.Left if Wheel.Page|is read from Motion",
        "reverse=Motion.Gear=R|can.reverse: 'Motion.Gear=R' is no condition",
        "radarRange=Range|must be set together",
        "radarMessages=Last..Object;radarRange=Range|with the lower id first",
        "radarMessages=Object..Last;radarRange=Rang|can.radarRange: Object has no signal 'Rang'; the nearest is Range",
        "dbc=;speed=Motion.Left|can.dbc names no file",
        "sources=can0|no source is the bus 'body'",
        "sources=body=can0,can0|is there twice",
        "sources=drive.log|is no CAN address",
        "sources=udp:20000|'20000' is not HOST:PORT"
      })
  void theRuleRefusesMistakes(String setting, String error) {
    assertThatThrownBy(() -> new CanRule().check(settings(setting.split(";", -1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("can.")
        .hasMessageContaining(error);
  }
}
