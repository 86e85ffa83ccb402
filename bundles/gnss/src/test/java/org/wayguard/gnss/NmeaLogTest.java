package org.wayguard.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wayguard.gnss.Nmea.PLACE;
import static org.wayguard.gnss.Nmea.gga;
import static org.wayguard.gnss.Nmea.gsa;
import static org.wayguard.gnss.Nmea.rmc;
import static org.wayguard.gnss.Nmea.sentence;
import static org.wayguard.gnss.Nmea.vtg;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayguard.api.time.Seconds;
import org.wayguard.tables.InputFile;

class NmeaLogTest {
  private static final double NOON = Seconds.sinceEpoch(Instant.parse("2026-05-04T12:00:00Z"));
  private static final double KNOT = 0.514444;

  private final List<String> warnings = new ArrayList<>();

  @Test
  void everyOrderOfSentencesGivesTheSameFixes() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      Collections.shuffle(order, random);
      List<String> log = new ArrayList<>();
      for (int i = 1; i <= 3; i++) {
        String time = "120000." + i + "5";
        List<String> epoch =
            List.of(
                gga(time, i),
                gsa(i, 2 * i),
                vtg(10 * i),
                sentence("GNZDA," + time + ",04,05,2026,00,00"),
                round % 2 == 0 ? rmc(time, 10 * i) : sentence("GNGST," + time + ",1,2,1,30,1,1,3"));
        order.forEach(index -> log.add(epoch.get(index)));
      }
      List<JsonNode> rows = read(log.toArray(String[]::new));
      assertThat(rows).as("%s", log).hasSize(3);
      for (int i = 1; i <= 3; i++) {
        JsonNode row = rows.get(i - 1);
        assertThat(row.get("time").asDouble()).isCloseTo(NOON + i / 10.0 + 0.05, within(1e-6));
        assertThat(row.get("speed").asDouble())
            .as("%s", log)
            .isCloseTo(10 * i * KNOT, within(1e-4));
        assertThat(row.get("vdop").asDouble()).as("%s", log).isEqualTo(2 * i);
        assertThat(row.get("altitude").asDouble()).isEqualTo(547);
      }
    }
  }

  @Test
  void aLogThatStartsInTheMiddleOfAnEpochIsNotShifted() throws Exception {
    assertThat(column("vdop", gsa(1, 2), gga("120001", 2), gsa(2, 4), gga("120002", 3), gsa(3, 6)))
        .containsExactly(4.0, 6.0);
  }

  @Test
  void dilutionsHoldForLessThanASecond() throws Exception {
    assertThat(column("vdop", gga("120000", 1), gsa(1, 2), gga("120000.9", 1), gga("120001", 1)))
        .containsExactly(2.0, 2.0, null);
  }

  @Test
  void theDateTurnsAtMidnight() throws Exception {
    assertThat(column("time", rmc("235959.5", 1), gga("000000.0", 1), gga("000000.5", 1)))
        .containsExactly(NOON + 43_199.5, NOON + 43_200, NOON + 43_200.5);
  }

  @Test
  void withoutADateTheTimeIsNull() throws Exception {
    JsonNode row = read(gga("120000.25", 1)).get(0);
    assertThat(row.get("time").isNull() && row.get("speed").isNull()).isTrue();
    assertThat(row.get("timeOfDay").asDouble()).isEqualTo(43_200.25);
    assertThat(warnings).singleElement().asString().contains("1 of 1 fixes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1777896000.3 %s",
        "2026-05-04 14:00:00,120: %s",
        "2026-05-05T01:00:00+13:00\t%s",
        "NMEA,%s,1777896000120",
        "\\c:1777896000*5A\\%s"
      })
  void aLoggersStampGivesTheDate(String form) throws Exception {
    assertThat(column("time", form.replace("%s", gga("120000", 1)))).containsExactly(NOON);
  }

  @Test
  void voidEpochsGiveNoRow() throws Exception {
    assertThat(
            column(
                "timeOfDay",
                sentence("GPRMC,,V,,,,,,,,,,N"),
                gga("000001", 1),
                sentence("GPRMC,000001,V,0000.0000,N,00000.0000,E,0,0,060180,,"),
                sentence("GPGGA,000002," + PLACE + ",0,00,99.9,,M,,M,,"),
                sentence("GPRMC,000003,A," + PLACE + ",0,0,040526,,,N"),
                gga("000004", 1),
                sentence("GPGGA,,,,,,0,,,,,,,,"),
                sentence("PGRMC,A,218.8,100,,,,,,A,3,1,2,4,30")))
        .containsExactly(4.0);
  }

  @Test
  void emptyFieldsAreNullAndLongSentencesAreRead() throws Exception {
    JsonNode row =
        read(
                sentence(
                    "BDRMC,120000.00,A,3330.000000060000,S,07015.000000000000,W,0.000000,,040526,,,R,V"),
                sentence(
                    "BDGGA,120000.00,3330.000000060000,S,07015.000000000000,W,4,32,,1234.56789,M,-12.34567,M,1.0,0001"))
            .get(0);
    assertThat(row.get("latitude").asDouble()).isCloseTo(-33.500000001, within(1e-12));
    assertThat(row.get("longitude").asDouble()).isEqualTo(-70.25);
    assertThat(row.get("heading").isNull() && row.get("hdop").isNull()).isTrue();
    assertThat(warnings).isEmpty();
  }

  @Test
  void brokenSentencesAreNamedAndTheRestIsRead() throws Exception {
    assertThat(
            column(
                "time",
                rmc("120000", 1),
                rmc("120001", 1).replace("4830", "4831"),
                rmc("120002", 1).substring(0, 40) + rmc("120003", 1),
                sentence("GPRMC,120004,A,9130.0,N,01115.0,E,1,1,040526,,"),
                sentence("GPRMC,120005,A," + PLACE + ",NaN,1,040526,,")))
        .containsExactly(NOON, NOON + 3);
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("line 2", "checksum"),
            second -> assertThat(second).contains("line 3", "cut off"),
            third -> assertThat(third).contains("line 4", "within 90 degrees"),
            fourth -> assertThat(fourth).contains("line 5", "'NaN' is not a number"));
  }

  @Test
  void aReceiverMaySendNoChecksumsAtAll() throws Exception {
    assertThat(column("time", "$GPRMC,120000,A," + PLACE + ",1,1,040526,,")).containsExactly(NOON);
  }

  @Test
  void noContentOfAFieldThrows() throws Exception {
    Random random = new Random(2);
    List<String> junk =
        List.of("", "-1", ".", "9".repeat(400), "235960", "9000.0", "18000.1", "V", "1e5", "0");
    List<String> log = new ArrayList<>();
    for (int i = 0; i < 5000; i++) {
      String good = List.of(rmc("120000", 1), gga("120001", 1), gsa(1, 1), vtg(1)).get(i % 4);
      String[] fields = good.substring(1, good.indexOf('*')).split(",", -1);
      fields[1 + random.nextInt(fields.length - 1)] = junk.get(random.nextInt(junk.size()));
      log.add(
          sentence(
              String.join(
                  ",",
                  List.of(fields)
                      .subList(0, fields.length - random.nextInt(3) * random.nextInt(4)))));
    }
    assertThat(column("latitude", log.toArray(String[]::new)))
        .isNotEmpty()
        .allMatch(latitude -> Math.abs(latitude) <= 90);
  }

  private List<Double> column(String name, String... lines) throws Exception {
    return read(lines).stream()
        .map(row -> row.get(name).isNull() ? null : row.get(name).asDouble())
        .toList();
  }

  private List<JsonNode> read(String... lines) throws Exception {
    byte[] log = String.join("\r\n", lines).getBytes(StandardCharsets.US_ASCII);
    return Nmea.rows(InputFile.of("log", new ByteArrayInputStream(log), warnings::add));
  }
}
