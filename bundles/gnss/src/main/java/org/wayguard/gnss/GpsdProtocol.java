package org.wayguard.gnss;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Position;

/**
 * The TPV, SKY and GST reports of gpsd_json(5). Of several receivers it follows one that has a fix.
 */
final class GpsdProtocol implements Protocol {
  static final String WATCH = "?WATCH={\"enable\":true,\"json\":true};\n";

  /** Names from outside must not fill a table that outlives the line. */
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  /** Positions of other receivers after which ours counts as silent. */
  private static final int PATIENCE = 20;

  private final Consumer<String> faults;
  private String device = "";
  private int patience;
  private Fix dilution = Fix.EMPTY;
  private Fix error = Fix.EMPTY;

  GpsdProtocol(Consumer<String> faults) {
    this.faults = faults;
  }

  @Override
  public Optional<Fix> read(String line) {
    try {
      return read(Report.of(line));
    } catch (IOException | IllegalArgumentException | DateTimeParseException e) {
      faults.accept("a line is no report of gpsd; for plain NMEA use tcp://HOST:PORT");
      return Optional.empty();
    }
  }

  private Optional<Fix> read(Report report) {
    String type = report.text("class");
    if (!report.text("device").equals(device)) {
      if (patience > 0) {
        patience -= type.equals("TPV") ? 1 : 0;
        return Optional.empty();
      }
      device = report.text("device");
      dilution = Fix.EMPTY;
      error = Fix.EMPTY;
    }
    switch (type) {
      case "TPV" -> {
        Fix fix = position(report);
        patience = fix.valid() ? PATIENCE : 0;
        return Optional.of(fix);
      }
      case "SKY" ->
          dilution =
              Fix.EMPTY
                  .withDilution(report.positive("hdop"), report.positive("vdop"))
                  .filledFrom(dilution);
      case "GST" ->
          error =
              report.dated(
                  Fix.of(
                      Errors.ofDeviations(
                          report.number("major"),
                          report.number("minor"),
                          report.number("orient"),
                          report.number("lat"),
                          report.number("lon"))));
      default -> {}
    }
    return Optional.empty();
  }

  private Fix position(Report report) {
    OptionalDouble latitude = report.number("lat");
    OptionalDouble longitude = report.number("lon");
    double mode = report.number("mode").orElse(0);
    if (mode < 2 || latitude.isEmpty() || longitude.isEmpty()) {
      return Fix.LOST;
    }
    Fix fix =
        report.dated(
            Fix.of(
                Optional.of(new Position(latitude.getAsDouble(), longitude.getAsDouble())),
                mode > 2 ? report.number("altHAE") : OptionalDouble.empty(),
                report.number("speed").stream().filter(speed -> speed >= 0).findAny(),
                report.number("track").stream().map(Angles::heading).findAny()));
    return fix.filledFrom(dilution)
        .filledRecently(error, Errors.LIFETIME)
        .filledFrom(Fix.of(Errors.ofBounds(report.number("epy"), report.number("epx"))))
        .filledFrom(Fix.of(Errors.ofBounds(report.number("eph"), report.number("eph"))));
  }

  /** The plain members of one object. */
  private record Report(Map<String, String> members) {
    static Report of(String line) throws IOException {
      Map<String, String> members = new HashMap<>();
      try (JsonParser json = JSON.createParser(line)) {
        if (json.nextToken() != JsonToken.START_OBJECT) {
          throw new IOException("no object");
        }
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
          JsonToken value = json.nextToken();
          if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
            members.put(name, json.getText());
          }
          json.skipChildren();
        }
      }
      return new Report(members);
    }

    String text(String name) {
      return members.getOrDefault(name, "");
    }

    OptionalDouble number(String name) {
      return Stream.ofNullable(members.get(name))
          .mapToDouble(Double::parseDouble)
          .filter(Double::isFinite)
          .findAny();
    }

    OptionalDouble positive(String name) {
      return number(name).stream().filter(value -> value > 0).findAny();
    }

    Fix dated(Fix fix) {
      return text("time").isEmpty() ? fix : fix.at(Instant.parse(text("time")));
    }
  }
}
