package org.wayguard.trackmessages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.geo.Position;
import org.wayguard.testsupport.Prerequisite;
import org.wayguard.testsupport.Run;

class TrackMessagesTest {
  private static final String SECRET = "0b".repeat(32);
  private static final DrivingAllowed STOP =
      new DrivingAllowed(
          Instant.ofEpochSecond(1_777_885_200, 123_456_789),
          258,
          false,
          100,
          List.of("ab", "é"),
          Optional.empty());

  private static Bytes bytes(String json) {
    return Bytes.of(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void theMacIsOpenSslsOverTheDocumentedBytes() throws Exception {
    String layout =
        "01"
            + "0000000463617231"
            + "%016x".formatted(1_777_885_200_123_456L)
            + "0000000000000102"
            + "00"
            + "64"
            + "00000002"
            + "000000026162"
            + "00000002c3a9";
    Prerequisite.tool("openssl");
    Run openssl =
        Run.of(
            new ProcessBuilder(
                "openssl", "dgst", "-sha256", "-r", "-mac", "HMAC", "-macopt", "hexkey:" + SECRET),
            Bytes.fromHex(layout).toArray());

    assertThat(CommandKey.parse("wgk1-" + SECRET).sign("car1", STOP).mac().map(Bytes::toHex))
        .contains(openssl.lines().get(0).substring(0, 64));
  }

  @Test
  void aSignedCommandSurvivesItsJsonAndHoldsForOneVehicleAndKey() throws Exception {
    CommandKey key = CommandKey.generate();
    DrivingAllowed heard = DrivingAllowed.parse(bytes(key.sign("car1", STOP).toJson()));

    assertThat(CommandKey.parse(key.text() + "\r\n").verifies("car1", heard)).isTrue();
    assertThat(key.verifies("car2", heard)).isFalse();
    assertThat(CommandKey.generate().verifies("car1", heard)).isFalse();
    assertThat(key.verifies("car1", STOP)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({".123456,.123457", ":258,:259", "false,true", ":100,:0", "'\"ab\",',''"})
  void everyFieldIsUnderTheMac(String old, String changed) throws Exception {
    CommandKey key = CommandKey.parse(SECRET);
    assertThat(
            key.verifies(
                "car1",
                DrivingAllowed.parse(bytes(key.sign("car1", STOP).toJson().replace(old, changed)))))
        .isFalse();
  }

  @Test
  void aStateNeedsOnlyItsFiveNumbers() throws Exception {
    assertThat(
            VehicleState.parse(
                bytes(
                    "{'time':12.5,'latitude':57,'longitude':12,'speed':-2,'heading':-90,'own':[null]}")))
        .isEqualTo(VehicleState.of(Instant.ofEpochMilli(12_500), new Position(57, 12), -2, 270));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'heading':0 | objects must be a list",
        "'objects':[] | heading is missing",
        "'heading':1e999,'objects':[] | heading must be from",
        "'heading':0,'objects':[null] | objects must be a list of objects",
        "'heading':0,'objects':[{'x':1}] | y is missing",
        "'heading':0,'objects':[{'x':1,'y':2,'vx':1}] | vy is missing",
        "'heading':0,'objects':[{'x':1,'y':2,'polygon':[[1]]}] | pairs [x, y]",
        "'heading':0,'objects':[{'x':1,'y':2,'polygon':[[1,'2']]}] | list of numbers"
      })
  void aBadReportIsRefusedWithItsCause(String rest, String cause) {
    assertThatThrownBy(
            () ->
                SensorReport.parse(
                    bytes("{'time':1e-999999999,'latitude':57,'longitude':12," + rest + "}")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anOversizedMessageIsRefusedUnread() {
    assertThatThrownBy(() -> VehicleState.parse(bytes(" ".repeat(8193))))
        .isInstanceOf(OversizedException.class);
  }

  private static SensorReport report(int objects, int corners) throws BadInputException {
    String object = "{\"x\":1,\"y\":1,\"polygon\":" + Collections.nCopies(corners, "[1,1]") + "}";
    return SensorReport.parse(
        bytes(
            "{\"time\":1,\"latitude\":1,\"longitude\":1,\"heading\":0,\"objects\":"
                + Collections.nCopies(objects, object)
                + "}"));
  }

  @Test
  void aReportBoundsItsObjectsAndTheirCorners() throws Exception {
    assertThat(report(2048, 3).objects()).hasSize(2048);
    assertThatThrownBy(() -> report(2049, 3)).hasMessageContaining("up to 2048");
    assertThat(report(1, 256).objects()).hasSize(1);
    assertThatThrownBy(() -> report(1, 257)).hasMessageContaining("up to 256");
  }
}
