package org.wayguard.canbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.time.Seconds;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.tables.RowWriter;
import org.wayguard.testsupport.ManualClock;
import org.wayguard.testsupport.Radio;

class CandumpTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "(1.5) can0 123#11aB|DATA|123|false|false|11ab|1970-01-01T00:00:01.500Z",
        "(1.000001) can0 00000123#11.22 R|DATA|123|true|false|1122|1970-01-01T00:00:01.000001Z",
        "(1) can0 123#|DATA|123|false|false|``|1970-01-01T00:00:01Z",
        "can0 123#1122334455667788_E|DATA|123|false|false|1122334455667788|",
        "can0 123##1112233445566778899aabbcc T|DATA|123|false|true|112233445566778899aabbcc|",
        "can0 123#R3|REMOTE|123|false|false|``|",
        "can0 20000004#0004000000000000|ERROR|4|false|false|0004000000000000|",
        "vcan0  123   [2]  11 22|DATA|123|false|false|1122|",
        "vcan0       001   [0] |DATA|1|false|false|``|",
        "(000.038497)  vcan0  123   [2]  00010001 00100010|DATA|123|false|false|1122|1970-01-01T00:00:00.038497Z",
        "(2026-02-01 04:37:19.772877)  vcan0  123   [2]  11 22     '.\"'|DATA|123|false|false|1122|2026-02-01T04:37:19.772877Z",
        "vcan0  TX B -  12345678  [02]  11 22|DATA|12345678|true|true|1122|",
        "vcan0  12345678   [3]  remote request|REMOTE|12345678|true|false|``|",
        "vcan0  20000040   [8]  00 00 00 00 00 00 00 00   ERRORFRAME|ERROR|40|false|false|0000000000000000|"
      })
  void readsEachFormOfLine(
      String text,
      Traffic.Kind kind,
      String id,
      boolean extended,
      boolean flexible,
      String data,
      Instant time)
      throws Exception {
    CandumpLine line = CandumpLine.parse(text);
    assertThat(line.time()).isEqualTo(Optional.ofNullable(time));
    assertThat(line.traffic().kind()).isEqualTo(kind);
    assertThat(line.traffic().frame())
        .isEqualTo(
            new CanFrame(
                line.time().orElse(Instant.EPOCH),
                Integer.parseInt(id, 16),
                extended,
                flexible,
                Bytes.fromHex(data)));
    assertThat(new CandumpFormat().recognises(text)).isTrue();
  }

  @Test
  void badLinesAreReportedByNumberAndTheRestGoOn() throws Exception {
    Path dbc =
        Files.writeString(
            folder.resolve("a.dbc"), "BO_ 1 A: 2 X\n SG_ S : 0|8@1+ (0.1,0) [0|0] \"\" X");
    String log =
        """
        (1.0) can0 001#0100
        (1.1) can0 001#010
        (1.2) can0 801#01

        (1.3) can0 001#010203040506070809
        (soon) can0 001#01
          can0  001   [2]  01
        noise
        (1.4) can0 001#R
        \tbus-off
        (1.5) can0 002#01
        (1.6) can1 001#03
        """;
    Inspected inspected = Inspected.of(Files.writeString(folder.resolve("log"), log), dbc);
    assertThat(inspected.rows().stream().map(RowWriter::toJson))
        .containsExactly(
            "{\"line\":1,\"time\":1.0,\"bus\":\"can0\",\"id\":1,\"extended\":false,\"message\":\"A\",\"signals\":{\"S\":0.1}}",
            "{\"line\":12,\"time\":1.6,\"bus\":\"can1\",\"id\":1,\"extended\":false,\"message\":\"A\",\"signals\":{\"S\":0.3}}");
    assertThat(
            inspected.warnings().stream()
                .map(warning -> warning.replaceFirst("[,;].*| such as.*", "")))
        .containsExactly(
            "log: line 2: the data ends with half a byte",
            "log: line 3: the id 801 has more than 11 bits",
            "log: line 5: 9 bytes are too many for a classic CAN frame",
            "log: line 6: 'soon' is no time",
            "log: line 7: expected 2 bytes",
            "log: line 8: expected a frame",
            "log: line 12: the id of A is on both can0 and can1",
            "log: line 12: A has 1 of its 2 bytes");
  }

  @Test
  void aLogIsPlayedAtItsOwnPaceAndAStepBackStartsAnew() throws Exception {
    Path log =
        Files.writeString(
            folder.resolve("log"), "(50.0) a 001#\n(50.5) b 002#\n(7.0) a 003#\n(7.25) a 004#\n");
    ManualClock clock = new ManualClock();
    List<String> played = new ArrayList<>();
    try (Wire wire = LogWire.open(log, clock)) {
      while (played.size() < 4) {
        wire.receive(Duration.ofMillis(1))
            .ifPresentOrElse(
                it -> played.add(it.bus() + Seconds.between(Radio.START, it.frame().time())),
                () -> clock.advance(0.125));
      }
      assertThatThrownBy(() -> wire.receive(Duration.ofMillis(1))).isInstanceOf(EOFException.class);
    }
    assertThat(played).containsExactly("a0.0", "b0.5", "a0.5", "a0.75");
  }

  @Test
  void aLogWithoutTimesCannotBePlayed() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "  can0  001   [1]  01\n");
    assertThatThrownBy(() -> LogWire.open(log, new ManualClock()))
        .hasMessageContaining("candump -L");
  }
}
