package org.wayguard.gnss;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.wayguard.tables.Format;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.RowWriter;

/** Writes sentences, and reads logs as {@code inspect} does. */
final class Nmea {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** 48° 30′ N, 11° 15′ E. */
  static final String PLACE = "4830.0000,N,01115.0000,E";

  private Nmea() {}

  static String sentence(String body) {
    int sum = 0;
    for (byte c : body.getBytes(StandardCharsets.US_ASCII)) {
      sum ^= c;
    }
    return String.format("$%s*%02X", body, sum);
  }

  static String rmc(String time, double knots) {
    return sentence("GNRMC," + time + ",A," + PLACE + "," + knots + ",90.0,040526,,,A");
  }

  static String gga(String time, double hdop) {
    return sentence("GNGGA," + time + "," + PLACE + ",1,09," + hdop + ",500.0,M,47.0,M,,");
  }

  static String gsa(double hdop, double vdop) {
    return sentence("GNGSA,A,3,01,02,03,04,,,,,,,,,9.9," + hdop + "," + vdop + ",1");
  }

  static String vtg(double knots) {
    return sentence("GNVTG,90.0,T,,M," + knots + ",N,,K,A");
  }

  static List<JsonNode> rows(InputFile log) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (log;
        RowWriter rows = RowWriter.open(Format.JSONL, out, new NmeaLog().columns())) {
      new NmeaLog().read(log, List.of(), rows);
    }
    return json(out.toString(StandardCharsets.UTF_8));
  }

  static List<JsonNode> json(String lines) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
  }
}
