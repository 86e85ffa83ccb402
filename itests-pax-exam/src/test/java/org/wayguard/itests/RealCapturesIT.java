package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.wayguard.testsupport.Prerequisite;

/** Each real capture against what tshark and a separate signature checker made of it. */
class RealCapturesIT {

  @Test
  void everyFrameGivesItsExpectedFieldsAndSignatureResult() throws Exception {
    List<Path> captures;
    try (Stream<Path> files = Files.list(Prerequisite.data("captures"))) {
      captures = files.filter(file -> file.toString().matches(".*\\.pcap(ng)?")).sorted().toList();
    }
    assertThat(captures).isNotEmpty();

    Map<String, List<JsonNode>> byFile =
        Wayguard.rows(Stream.concat(Stream.of("replay"), captures.stream()).toArray()).stream()
            .collect(Collectors.groupingBy(row -> row.get("file").asText()));
    for (Path capture : captures) {
      List<JsonNode> rows = byFile.get(capture.toString());
      List<Map<String, String>> expected = expectationsOf(capture);
      assertThat(rows).as("%s", capture).hasSameSizeAs(expected);
      for (int i = 0; i < rows.size(); i++) {
        check(capture.getFileName() + " frame " + (i + 1), rows.get(i), expected.get(i));
      }
      if (!capture.getFileName().toString().matches("(hex|multi)-.*")) {
        assertThat(rows)
            .as("%s is honest", capture)
            .noneMatch(row -> row.get("verdict").asText().equals("erroneous"));
      }
    }
  }

  @Test
  void aRealChainIsTrustedOnlyWithItsRoot() {
    Path capture = Prerequisite.data("captures/hex-veloce.pcap");
    Path authority = Prerequisite.data("certificates/veloce-AA.oer");
    Path root = Prerequisite.data("certificates/veloce-RCA.oer");

    assertThat(
            Wayguard.rows("replay", capture, "--trust", authority, "--trust", root)
                .get(1)
                .get("certificate")
                .asText())
        .isEqualTo("trusted");
    assertThat(
            Wayguard.rows("replay", capture, "--trust", authority)
                .get(1)
                .get("certificate")
                .asText())
        .isEqualTo("unknown-issuer");
  }

  private static void check(String place, JsonNode row, Map<String, String> expected) {
    assertThat(row.get("frame").asText()).as(place).isEqualTo(expected.get("frame"));
    assertThat(row.get("time").asDouble())
        .as(place)
        .isCloseTo(Double.parseDouble(expected.get("time")), within(1e-5));
    assertThat(row.get("type").asText()).as(place).isEqualTo(typeOf(expected));
    assertThat(row.get("signature").asText()).as(place).isEqualTo(expected.get("signature"));
    assertThat(row.get("certificate").asText()).as(place).isNotEqualTo("trusted");
    checkNumber(place, row.get("port"), expected.get("btpPort"), 1, "");
    checkNumber(place, row.get("station"), expected.get("stationID"), 1, "");
    checkNumber(place, row.get("latitude"), expected.get("latitude"), 1e7, "900000001");
    checkNumber(place, row.get("longitude"), expected.get("longitude"), 1e7, "1800000001");
    checkNumber(place, row.get("speed"), expected.get("speed"), 100, "16383");
    checkNumber(
        place, row.get("heading"), expected.get("heading").replaceFirst("^3600$", "0"), 10, "3601");
    checkNumber(place, row.get("cause"), expected.get("causeCode"), 1, "");
  }

  private static void checkNumber(
      String place, JsonNode value, String wire, double scale, String unavailable) {
    if (wire.isEmpty() || wire.equals(unavailable)) {
      assertThat(value.isNull()).as("%s: %s should be null", place, value).isTrue();
    } else {
      assertThat(value.isNumber()).as("%s: %s should be a number", place, value).isTrue();
      assertThat(Math.round(value.asDouble() * scale)).as(place).isEqualTo(Long.parseLong(wire));
    }
  }

  private static List<String> cells(String line) {
    return List.of(line.split("\t", -1));
  }

  private static String typeOf(Map<String, String> expected) {
    if (expected.get("notes").contains("not-geonetworking")) {
      return "skipped";
    } else if (!expected.get("malformed").isEmpty()) {
      return "malformed";
    }
    return Map.of("2001", "cam", "2002", "denm").getOrDefault(expected.get("btpPort"), "other");
  }

  private static List<Map<String, String>> expectationsOf(Path capture) throws IOException {
    Path plain = Path.of(capture.toString().replaceFirst("\\.pcap(ng)?$", ".expected.tsv"));
    List<String> lines;
    try (InputStream in =
        Files.exists(plain)
            ? Files.newInputStream(plain)
            : new GZIPInputStream(Files.newInputStream(Path.of(plain + ".gz")))) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    List<String> header = cells(lines.get(0));
    return lines.stream()
        .skip(1)
        .map(RealCapturesIT::cells)
        .map(
            cells ->
                IntStream.range(0, header.size())
                    .boxed()
                    .collect(Collectors.toMap(header::get, cells::get)))
        .toList();
  }
}
