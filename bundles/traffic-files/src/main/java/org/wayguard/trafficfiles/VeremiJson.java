package org.wayguard.trafficfiles;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.TextLines;

/** A VeReMi log with one JSON object on each line: the layouts of 2018 and of the Extension. */
final class VeremiJson implements VeremiLog {

  private static final int MAX_LINE = 16_384;

  /** They are held to the end of the file. */
  private static final int MAX_ATTACKERS = 100_000;

  private final InputFile file;
  private final TextLines lines;
  private final Set<Long> attackers = new HashSet<>();
  private Instant time = Instant.EPOCH;
  private long trueSender;
  private boolean understood;

  VeremiJson(InputFile file) throws BadInputException {
    this.file = file;
    lines = file.lines(MAX_LINE);
  }

  @Override
  public Optional<Arrival> next() throws BadInputException {
    for (Optional<TextLines.Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      try {
        Optional<Arrival> arrival =
            line.get().text().isBlank() ? Optional.empty() : read(numbers(line.get().text()));
        if (arrival.isPresent()) {
          time = arrival.get().time();
          return arrival;
        }
      } catch (MalformedException e) {
        String problem = "line " + line.get().number() + ": " + e.problem();
        if (!understood) {
          throw file.fault(
              "is no VeReMi log, which has a JSON object on each line: line "
                  + line.get().number()
                  + ": "
                  + e.field()
                  + " "
                  + e.problem());
        }
        return Optional.of(new Unreadable(time, new Malformation(e.layer(), e.field(), problem)));
      }
    }
    return Optional.empty();
  }

  @Override
  public long trueSender() {
    return trueSender;
  }

  @Override
  public Set<Long> attackers() {
    return Set.copyOf(attackers);
  }

  private Optional<Arrival> read(Map<String, List<Double>> values)
      throws MalformedException, BadInputException {
    int type = (int) required(values, "type");
    understood = true;
    if (type == VeremiLine.GROUND_TRUTH) {
      if (scalar(values, "attackerType").orElse(0) != 0) {
        attackers.add((long) required(values, "sender"));
      }
      if (attackers.size() > MAX_ATTACKERS) {
        throw file.fault("names more than " + MAX_ATTACKERS + " attackers");
      }
      return Optional.empty();
    } else if (type != VeremiLine.OWN_POSITION && type != VeremiLine.MESSAGE) {
      throw new MalformedException(VeremiLine.LAYER, "type", type + " is not 2, 3 or 4");
    }
    OptionalDouble sender = scalar(values, "sender");
    OptionalDouble pseudonym = scalar(values, "senderPseudo");
    trueSender = (long) sender.orElse(0);
    VeremiLine line =
        new VeremiLine(
            required(values, "rcvTime"),
            scalar(values, "sendTime"),
            (pseudonym.isPresent() ? pseudonym : sender)
                .stream().mapToLong(id -> (long) id).findFirst(),
            vector(values, "pos")
                .orElseThrow(() -> new MalformedException(VeremiLine.LAYER, "pos", "is missing")),
            vector(values, "spd"),
            vector(values, "hed"),
            vector(values, "acl"),
            vector(values, "pos_noise"));
    return Optional.of(type == VeremiLine.OWN_POSITION ? line.asEgo() : line.asRow());
  }

  /** Each member's finite numbers, which is all that these logs hold. */
  private static Map<String, List<Double>> numbers(String text) throws MalformedException {
    Map<String, List<Double>> values = new HashMap<>();
    try (JsonParser parser = ExactJson.FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw notOneObject();
      }
      List<Double> current = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_OBJECT) {
          throw notOneObject();
        } else if (token == JsonToken.FIELD_NAME) {
          current = values.computeIfAbsent(parser.currentName(), name -> new ArrayList<>());
        } else if (token.isNumeric() && Math.abs(parser.getDoubleValue()) < 1e15) {
          current.add(parser.getDoubleValue());
        }
      }
    } catch (IOException e) {
      throw notOneObject();
    }
    return values;
  }

  private static MalformedException notOneObject() {
    return new MalformedException(VeremiLine.LAYER, "json", "is not one flat JSON object");
  }

  private static double required(Map<String, List<Double>> values, String name)
      throws MalformedException {
    return scalar(values, name)
        .orElseThrow(
            () -> new MalformedException(VeremiLine.LAYER, name, "is missing or no number"));
  }

  private static OptionalDouble scalar(Map<String, List<Double>> values, String name) {
    return values.getOrDefault(name, List.of()).stream()
        .mapToDouble(Double::doubleValue)
        .findFirst();
  }

  private static Optional<Displacement> vector(Map<String, List<Double>> values, String name) {
    return Optional.ofNullable(values.get(name))
        .filter(axes -> axes.size() >= 2)
        .map(axes -> new Displacement(axes.get(0), axes.get(1)));
  }
}
