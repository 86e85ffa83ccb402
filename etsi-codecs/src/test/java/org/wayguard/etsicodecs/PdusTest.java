package org.wayguard.etsicodecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Motion;
import org.wayguard.etsicodecs.cam.CamPdu;
import org.wayguard.etsicodecs.cam.CoopAwareness;
import org.wayguard.etsicodecs.dictionary.ItsPduHeader;

class PdusTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "speedValue" | "sped" | speed.sped: unknown member; expected one of speedValue, speedConfidence
      "speedValue":1389, | `` | speed.speedValue: missing member
      "speedValue":1389, | $0$0 | speed.speedValue: repeated member
      :1389 | :16384 | speed.speedValue: 16384 is outside 0..16383
      :1389 | :99999999999999999999 | speed.speedValue: 99999999999999999999 is outside 0..16383
      :1389 | :13.89 | speed.speedValue: expected a whole number in 0..16383, found 13.89
      :1389 | :null | speed.speedValue: expected a whole number in 0..16383, found null
      :2000 | :200000 | pathHistory[1].pathPosition.deltaLongitude: 200000 is outside -131071..131072
      backward | back | driveDirection: expected one of forward, backward, unavailable, found "back"
      "84" | "85" | expected 7 bits in 2 hexadecimal digits, padded with zero bits, found "85"
      "84" | "8" | accelerationControl: expected pairs of hexadecimal digits, found "8"
      "basicVehicleContainerHighFrequency" | "rsuContainerHighFrequency":{},$0 | expected exactly one of
      Mode":"unavailable" | Mode":null | from a later release was stepped over and cannot be encoded
      "messageID":2 | "messageID":4 | its: header.messageID: expected 2 (CAM) or 1 (DENM) or 10 (iCLCM), found 4
      "messageID":2 | "messageID":1 | denm: cam: unknown member; expected one of header, denm
      }$ | }{} | more text follows at column
      }$ | `` | not JSON at column
      """)
  void badJerIsExplained(String from, String to, String error) throws Exception {
    String jer = Samples.jer(Samples.CAM).replaceFirst(from, to);
    assertThatThrownBy(() -> Pdus.fromJer(jer))
        .isInstanceOf(MalformedException.class)
        .hasMessageContaining(error);
  }

  @Test
  void membersMayComeInAnyOrder() throws Exception {
    String jer = Samples.jer(Samples.CAM);
    String headerLast = jer.replaceFirst("\\{(\"header\":\\{.*?}),(.*)}", "{$2,\n $1}");
    assertThat(headerLast).startsWith("{\"cam\"");
    assertThat(Pdus.fromJer(headerLast)).isEqualTo(Pdus.fromJer(jer));
  }

  @Test
  void sizeAndNestingAreBounded() {
    assertThatThrownBy(() -> Pdus.fromJer("[".repeat(100_000)))
        .hasMessageEndingWith("nested deeper than 20 levels");
    assertThatThrownBy(() -> Pdus.fromJer(" ".repeat(1_000_001)))
        .hasMessageEndingWith("longer than 1000000 characters");
    Bytes huge =
        Bytes.concat(Samples.MESSAGES.encode(Samples.CAM).uper(), Bytes.of(new byte[65_535]));
    assertThatThrownBy(() -> Pdus.fromUper(huge)).hasMessageEndingWith("longer than 65535 octets");
  }

  @Test
  void aDefaultIsLeftOutOfBothEncodings() throws Exception {
    String jer = Samples.jer(Samples.DENM);
    assertThat(jer).doesNotContain("validityDuration");
    assertThat(
            Samples.MESSAGES.fromJer(
                jer.replace("\"stationType\"", "\"validityDuration\":600,\"stationType\"")))
        .isEqualTo(Samples.MESSAGES.fromJer(jer));
  }

  @Test
  void aTypedValueThatItsHeaderDoesNotAllowIsRefused() throws Exception {
    String wide =
        Samples.jer(Samples.CAM)
            .replace("\"protocolVersion\":2", "\"protocolVersion\":1")
            .replace(":1023,", ":30001,");
    CoopAwareness body = ((CamPdu) Pdus.fromJer(wide)).cam();
    assertThatThrownBy(() -> Pdus.toUper(new CamPdu(new ItsPduHeader(2, 2, 1), body)))
        .hasMessageEndingWith("curvature.curvatureValue: 30001 is outside -1023..1023");
    assertThatThrownBy(() -> Pdus.toJer(new CamPdu(new ItsPduHeader(2, 1, 1), body)))
        .hasMessage("denm: message: the header calls for a DenmPdu, not a CamPdu");
  }

  /** The bits are laid out by X.691: clauses 23.8 for an arm and 19.7 for additions. */
  @Test
  void armsAndAdditionsOfALaterReleaseAreSteppedOver() throws Exception {
    String known = bits(Samples.MESSAGES.encode(Samples.CAM).uper());
    String twoOctets = "00000010" + "1010101010101010";
    String message =
        known.substring(0, 64)
            + "111" // additions follow; both optional containers are present
            + known.substring(67, 199) // the basic container
            + ("1" + "0000011" + twoOctets) // high frequency: the fourth new arm
            + ("1" + "0000000" + twoOctets) // low frequency: the first new arm
            + ("0" + "110" + "010" + "11" + "1" + "0000101") // safety car: the sixth new rule
            + ("0000010" + "101" + twoOctets + twoOctets);
    Pdus.Reading reading = Pdus.read(bytes(message));
    assertThat(reading.unusedOctets()).isZero();
    assertThat(Pdus.toJer(reading.pdu()))
        .endsWith(
            "\"highFrequencyContainer\":null,\"specialVehicleContainer\":{\"safetyCarContainer\":{\"lightBarSirenInUse\":\"C0\"}}}}}");
    Motion motion =
        Samples.MESSAGES.decode(2001, bytes(message), Samples.NOW).orElseThrow().message().motion();
    assertThat(motion.position()).contains(Samples.HERE);
    assertThat(motion.speed()).isEmpty();
  }

  private static String bits(Bytes bytes) {
    return IntStream.range(0, bytes.length())
        .mapToObj(i -> Integer.toBinaryString(0x100 | bytes.u8(i)).substring(1))
        .collect(Collectors.joining());
  }

  private static Bytes bytes(String bits) {
    byte[] octets = new byte[(bits.length() + 7) / 8];
    for (int i = 0; i < octets.length; i++) {
      octets[i] = (byte) Integer.parseInt((bits + "0000000").substring(8 * i, 8 * i + 8), 2);
    }
    return Bytes.of(octets);
  }
}
