package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.etsicodecs.Samples.MESSAGES;
import static org.wayguard.etsicodecs.Samples.NETWORK;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;
import org.wayguard.api.network.Frame;
import org.wayguard.api.network.Hop;
import org.wayguard.api.network.Packet;
import org.wayguard.api.network.Route;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.dictionary.Pdu;

class CodecPropertiesTest {
  private static final int ROUNDS = 20_000;
  private static final List<String> JSON_PIECES =
      List.of(
          "",
          "null",
          "true",
          "-1",
          "0",
          "1",
          "1e999",
          "9223372036854775808",
          "\"\"",
          "\"FF\"",
          "\"\\ud800\"",
          "[]",
          "{}",
          "[",
          "}",
          ",",
          ":",
          "\"",
          "\n",
          "x\u001b[2J");

  @Property(seed = "1", tries = 300)
  void aCamKeepsItsMotionToHalfAStep(
      @ForAll @DoubleRange(min = -90, max = 90) @Scale(9) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) @Scale(9) double longitude,
      @ForAll @DoubleRange(max = 163.82) @Scale(4) double speed,
      @ForAll @DoubleRange(min = -720, max = 720) double heading)
      throws MalformedException {
    Cam cam = Samples.CAM.withMotion(Motion.of(new Position(latitude, longitude), speed, heading));
    Motion back =
        MESSAGES
            .decode(2001, MESSAGES.encode(cam).uper(), Samples.NOW)
            .orElseThrow()
            .message()
            .motion();
    assertThat(back.position().orElseThrow().latitude()).isCloseTo(latitude, within(0.51e-7));
    assertThat(back.position().orElseThrow().longitude()).isCloseTo(longitude, within(0.51e-7));
    assertThat(back.speed().orElseThrow()).isCloseTo(speed, within(0.0051));
    assertThat(Angles.signed(back.heading().orElseThrow() - heading)).isCloseTo(0, within(0.051));
  }

  /** Mutants that still decode are mutated again, and so wander through the containers. */
  @Test
  void aMutatedMessageIsMalformedOrSurvivesEveryEncoding() throws Exception {
    Random random = new Random(2);
    List<Bytes> pool =
        new ArrayList<>(
            List.of(MESSAGES.encode(Samples.CAM).uper(), MESSAGES.encode(Samples.DENM).uper()));
    for (int round = 0; round < ROUNDS; round++) {
      Bytes mutant = mutate(pool.get(random.nextInt(pool.size())), random);
      Pdu pdu;
      try {
        pdu = Pdus.fromUper(mutant);
      } catch (MalformedException expected) {
        continue;
      }
      Message message =
          MESSAGES
              .decode(pdu instanceof CamPdu ? 2001 : 2002, mutant, Samples.NOW)
              .orElseThrow()
              .message();
      assertThat(MESSAGES.encode(message).uper().length()).isPositive();
      String jer = Pdus.toJer(pdu);
      if (!jer.contains(":null")) {
        assertThat(Pdus.fromJer(jer)).isEqualTo(pdu);
        assertThat(Pdus.fromUper(Pdus.toUper(pdu))).isEqualTo(pdu);
        pool.add(Pdus.toUper(pdu));
      }
    }
    assertThat(pool).hasSizeBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  @Test
  void mutatedJerIsEncodedOrGetsOnePrintableLine() throws Exception {
    Random random = new Random(3);
    List<String> seeds = List.of(Samples.jer(Samples.CAM), Samples.jer(Samples.DENM));
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String jer = seeds.get(round % 2);
      int from = random.nextInt(jer.length());
      int to = Math.min(jer.length(), from + random.nextInt(4));
      int colon = jer.indexOf(':', from);
      if (random.nextBoolean() && colon > 0 && jer.indexOf(',', colon) > 0) {
        from = colon + 1;
        to = jer.indexOf(',', colon);
      }
      try {
        MESSAGES.fromJer(
            jer.substring(0, from)
                + JSON_PIECES.get(random.nextInt(JSON_PIECES.size()))
                + jer.substring(to));
      } catch (MalformedException e) {
        assertThat(e.getMessage())
            .doesNotContainPattern("\\p{C}|Source:|Feature")
            .hasSizeLessThan(600);
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 2, ROUNDS - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 105, 113, 127, 276})
  void aMutatedFrameIsMalformedOrCanBeWrittenAgain(int linkType) throws Exception {
    Random random = new Random(linkType);
    List<Bytes> seeds = new ArrayList<>(LinkLayersTest.frames(linkType));
    if (linkType == Frame.ETHERNET) {
      for (Route route : GeoNetworkingTest.routes().keySet()) {
        seeds.add(
            NETWORK.writeFrame(Samples.hop(Samples.packet(route, MESSAGES.encode(Samples.DENM)))));
      }
    }
    int malformed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Frame frame =
          new Frame(Samples.NOW, linkType, mutate(seeds.get(round % seeds.size()), random));
      Packet packet;
      try {
        Optional<Hop> hop = NETWORK.readFrame(frame);
        if (hop.isEmpty()) {
          continue;
        }
        packet = NETWORK.readPacket(hop.get().body());
      } catch (MalformedException expected) {
        malformed++;
        continue;
      }
      Packet again = NETWORK.readPacket(NETWORK.writePacket(packet));
      assertThat(again.route()).isEqualTo(packet.route());
      assertThat(again.payload()).isEqualTo(packet.payload());
    }
    assertThat(malformed).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  /** Cuts or lengthens the bytes, and flips a few bits. */
  private static Bytes mutate(Bytes original, Random random) {
    byte[] octets =
        new byte
            [random.nextBoolean() ? original.length() : 1 + random.nextInt(2 * original.length())];
    random.nextBytes(octets);
    original.slice(0, Math.min(octets.length, original.length())).copyTo(octets, 0);
    for (int flips = random.nextInt(4); flips >= 0; flips--) {
      octets[random.nextInt(octets.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return Bytes.of(octets);
  }
}
