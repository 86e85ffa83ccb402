package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.OtherMessage;
import org.wayguard.api.security.Permission;
import org.wayguard.api.time.ItsTime;
import org.wayguard.testsupport.Defaults;

/**
 * The expected bytes were packed bit by bit from the message's table of ranges, apart from the
 * codec.
 */
class IclcmTest {
  private static final Bytes FULL =
      Bytes.fromHex(
          "010aee6b280104d28b6e16818d4810457f000000268390a94bfeaa000000cbdcd6500548121c32");
  private static final Bytes BARE =
      Bytes.fromHex(
          "010a0000000700000001f4fd3f46d338900000000ffffc47fffec0000000000000000000000000");
  private static final Instant ZERO = ItsTime.unwrap(0, 65_536, Samples.NOW);

  private final EtsiMessageCodec codec = new EtsiMessageCodec();

  private Message read(int port, Bytes uper) throws MalformedException {
    return codec.decode(port, uper, ZERO).orElseThrow().message();
  }

  @Test
  void readsAndWritesEveryFieldInSiUnits() throws MalformedException {
    Iclcm iclcm = (Iclcm) read(2010, FULL);
    assertThat(iclcm.mio().bearing().orElseThrow()).isCloseTo(-28.6479, within(1e-4));
    Iclcm expected =
        new Iclcm(
            4_000_000_001L,
            Optional.of(ZERO.plusMillis(1234)),
            new Iclcm.Control(
                3.65,
                Iclcm.Controller.COOPERATIVE_ADAPTIVE_CRUISE,
                OptionalDouble.of(0.45),
                OptionalDouble.of(0.12),
                OptionalDouble.of(-1.5),
                OptionalDouble.of(0.8),
                OptionalDouble.of(11.11)),
            new Iclcm.Mio(
                OptionalLong.of(77),
                OptionalDouble.of(18.25),
                iclcm.mio().bearing(),
                OptionalDouble.of(-0.42)),
            OptionalInt.of(2),
            new Iclcm.Pairing(OptionalLong.of(101), OptionalLong.of(4_000_000_002L), true),
            Set.of(Iclcm.Merge.SAFE_TO_MERGE, Iclcm.Merge.HEAD),
            new Iclcm.Scenario(2, 432.1, Iclcm.Intention.RIGHT, 1),
            Optional.of(new Iclcm.Heat(Optional.of(true), OptionalInt.of(0), true)));
    assertThat(iclcm).isEqualTo(expected);
    assertThat(codec.encode(expected))
        .isEqualTo(new MessageCodec.Encoded(2010, FULL, Permission.of(36)));
  }

  @Test
  void whatIsUnavailableIsAbsent() throws MalformedException {
    OptionalDouble none = OptionalDouble.empty();
    Iclcm expected =
        new Iclcm(
            7,
            Optional.of(ZERO),
            new Iclcm.Control(0, Iclcm.Controller.MANUAL, none, none, none, none, none),
            Iclcm.Mio.NONE,
            OptionalInt.empty(),
            Iclcm.Pairing.NONE,
            Set.of(),
            new Iclcm.Scenario(0, 0, Iclcm.Intention.STRAIGHT, 0),
            Optional.empty());
    assertThat(read(2010, BARE)).isEqualTo(expected);
    assertThat(codec.encode(expected).uper()).isEqualTo(BARE);
  }

  @Test
  void goesThroughJer() throws MalformedException {
    String jer = codec.toJer(FULL);
    assertThat(jer)
        .contains(
            "\"pairIdObject\":{\"forwardID\":101,\"backwardID\":4000000002,",
            "\"mioBearing\":-250");
    assertThat(codec.fromJer(jer)).isEqualTo(FULL);
  }

  @Test
  void needsBothItsPortAndItsId() throws MalformedException {
    assertThat(read(2008, BARE)).isEqualTo(new OtherMessage(7, 1, 10));
    assertThat(read(2010, Bytes.fromHex("010800000007"))).isEqualTo(new OtherMessage(7, 1, 8));
  }

  @Test
  void namesTheFieldThatIsCutOff() {
    assertThatThrownBy(() -> read(2010, BARE.slice(0, BARE.length() - 1)))
        .isInstanceOf(MalformedException.class)
        .hasMessageContainingAll("iclcm: ", "scenarioObject.", "cut off");
  }

  @Test
  void needsTheItsAidThatIsSet() throws MalformedException {
    codec.configure(Defaults.of(EtsiMessageCodec.Config.class, Map.of("iclcmItsAid", 16_512L)));
    MessageCodec.Decoded decoded = codec.decode(2010, BARE, ZERO).orElseThrow();
    assertThat(decoded.permission()).contains(Permission.of(16_512));
    assertThat(codec.encode(decoded.message()).permission()).isEqualTo(Permission.of(16_512));
  }
}
