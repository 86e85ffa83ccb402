package org.wayguard.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.security.Authentication;
import org.wayguard.api.security.CertificateId;
import org.wayguard.api.security.SignatureStatus;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.station.Reception;
import org.wayguard.api.station.TraceRow;

class RowWriterTest {
  private static String print(Format format, List<?>... rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (RowWriter writer = RowWriter.open(format, out, List.of("a", "b"))) {
      for (List<?> row : rows) {
        writer.write(new TreeMap<>(Map.of("a", row.get(0), "b", row.get(1))));
      }
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void numbersArePlain() throws IOException {
    assertThat(
            print(
                Format.JSONL,
                List.of(0.1 + 0.2, List.of(1e-7, 1.7e9, -0.0, 0.1f, 7L, Double.NaN)),
                List.of(Instant.ofEpochSecond(1_700_000_000, 123_456_789), Optional.empty())))
        .isEqualTo(
            """
            {"a":0.3,"b":[0.0000001,1700000000.0,0.0,0.1,7,null]}
            {"a":1700000000.123456789,"b":null}
            """);
  }

  @Test
  void csvTextIsNoFormula() throws IOException {
    assertThat(
            print(
                Format.CSV,
                List.of("=1+1", -2.5),
                List.of(" @x", "y;-z"),
                List.of(List.of("p", "q"), Map.of("k", true))))
        .isEqualTo("a,b\n'=1+1,-2.5\n' @x,y;'-z\np;q,\"{\"\"k\"\":true}\"\n");
  }

  @Test
  void aTableIsAlignedAndCannotSteerTheTerminal() throws IOException {
    assertThat(print(Format.TABLE, List.of("x\033[2J", 5), List.of(Optional.empty(), 120)))
        .isEqualTo("a        b\nx [2J    5\n-      120\n");
  }

  @Test
  void aVerdictRowHasItsFieldsInOrder() {
    Instant time = Instant.ofEpochSecond(100, 500_000_000);
    Cam cam = Cam.of(7, StationType.BUS, time, Motion.of(new Position(57.7, -12), 3, 90));
    Judgement judgement =
        new Judgement(
            3,
            TraceRow.of(time, cam),
            new Reception(
                Optional.empty(), Optional.empty(), Optional.of(cam), List.of(), Optional.empty()),
            Authentication.of(SignatureStatus.UNKNOWN_SIGNER, Optional.of(new CertificateId(255))),
            Optional.of(Verdict.ERRONEOUS),
            List.of(new Reason("deviation", "far off")),
            Map.of("z", 1.0, Finding.DEVIATION, 4.12345678, "a", 2.0),
            false);
    assertThat(VerdictRow.of(judgement).keySet()).containsExactlyElementsOf(VerdictRow.COLUMNS);
    assertThat(RowWriter.toJson(VerdictRow.of(judgement)))
        .isEqualTo(
            """
            {"frame":3,"time":100.5,"type":"cam","port":null,"station":7,"latitude":57.7,\
            "longitude":-12.0,"speed":3.0,"heading":90.0,"cause":null,"signature":"unknown-signer",\
            "certificate":null,"verdict":"erroneous","reasons":["deviation"],"deviation":4.123457,\
            "signer":"00000000000000ff","issuer":null,"clockOffset":null,"layer":null,"field":null,\
            "detail":"far off","measures":{"a":2.0,"z":1.0}}""");
  }
}
