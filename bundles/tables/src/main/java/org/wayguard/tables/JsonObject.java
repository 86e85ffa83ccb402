package org.wayguard.tables;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * A JSON object whose members are taken by name and type, with a refusal that names the member. A
 * null counts as left out. It is held whole, so the caller bounds the size of the text.
 */
public final class JsonObject {
  /** Of memory for each bracket, name or value at worst, whatever the length of its text. */
  private static final int TOKEN_BYTES = 64;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          // Jackson keeps the last few thousand names in a table that outlives the message.
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(32)
                  .maxNumberLength(100)
                  .maxNameLength(256)
                  .maxTokenCount(MemoryBudget.LIMIT / TOKEN_BYTES)
                  .build())
          .build();

  /** Where Jackson's messages turn to its own internals, which no user can change. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?s)( \\((start marker|for \\w+ starting|not recognized as one)|: enable `).*");

  /** The year 9999. */
  private static final double LATEST_TIME = 253_402_300_799.0;

  /** Stands for a null in a list. */
  private static final Object NULL = new Object();

  private final Map<String, Object> members = new LinkedHashMap<>();

  private JsonObject() {}

  public static JsonObject parse(Bytes text) throws BadInputException {
    try (JsonParser in = JSON.createParser(text.toArray())) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("the text must be a JSON object");
      }
      JsonObject object = readObject(in);
      if (in.nextToken() != null) {
        throw new BadInputException("the text must hold one JSON object, with nothing after it");
      }
      return object;
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          e.getOriginalMessage().startsWith("Token count")
              ? "the JSON " + MemoryBudget.refusal(0)
              : "the JSON is beyond a limit: "
                  + e.getOriginalMessage().replaceFirst(", from `.*`", ""),
          e);
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : " at line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr();
      throw new BadInputException(
          "malformed JSON" + place + ": " + ASIDE.matcher(e.getOriginalMessage()).replaceFirst(""),
          e);
    } catch (IOException | NumberFormatException e) {
      throw new BadInputException("malformed JSON: " + e.getMessage(), e);
    }
  }

  private static JsonObject readObject(JsonParser in) throws IOException {
    JsonObject object = new JsonObject();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      if (in.nextToken() != JsonToken.VALUE_NULL) {
        object.members.put(name, readValue(in));
      }
    }
    return object;
  }

  private static Object readValue(JsonParser in) throws IOException {
    return switch (in.currentToken()) {
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getDecimalValue();
      case VALUE_STRING -> in.getText();
      case START_OBJECT -> readObject(in);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          items.add(readValue(in));
        }
        yield items;
      }
      default -> NULL;
    };
  }

  /** The value of a member that must be there. */
  public static <T> T required(String name, Optional<T> value) throws BadInputException {
    return value.orElseThrow(() -> new BadInputException(name + " is missing"));
  }

  public boolean has(String name) {
    return members.containsKey(name);
  }

  public boolean isNumber(String name) {
    return members.get(name) instanceof BigDecimal;
  }

  public boolean isFlag(String name) {
    return members.get(name) instanceof Boolean;
  }

  public boolean isObject(String name) {
    return members.get(name) instanceof JsonObject;
  }

  /** The members' names, in their order. */
  public List<String> names() {
    return List.copyOf(members.keySet());
  }

  /** Refuses any other member, since a misspelt one would silently leave a default in force. */
  public void allow(List<String> names, String where) throws BadInputException {
    for (String name : members.keySet()) {
      if (!names.contains(name)) {
        throw new BadInputException(
            where + " takes no '" + name + "', only " + String.join(", ", names));
      }
    }
  }

  public Optional<String> text(String name) throws BadInputException {
    return get(name, String.class, "text");
  }

  public Optional<Boolean> flag(String name) throws BadInputException {
    return get(name, Boolean.class, "true or false");
  }

  public Optional<JsonObject> object(String name) throws BadInputException {
    return get(name, JsonObject.class, "an object");
  }

  /** One of the constants, by its {@link Values#code}. */
  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type)
      throws BadInputException {
    Optional<String> text = text(name);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<String> codes = Arrays.stream(type.getEnumConstants()).map(Values::code).toList();
    if (!codes.contains(text.get())) {
      throw new BadInputException(name + " must be one of " + String.join(", ", codes));
    }
    return Optional.of(type.getEnumConstants()[codes.indexOf(text.get())]);
  }

  /** A finite number. */
  public Optional<Double> number(String name) throws BadInputException {
    return members.containsKey(name)
        ? Optional.of(finite(name, members.get(name)))
        : Optional.empty();
  }

  public Optional<Double> number(String name, double min, double max) throws BadInputException {
    Optional<Double> value = get(name, BigDecimal.class, "a number").map(BigDecimal::doubleValue);
    if (value.isPresent() && (value.get() < min || value.get() > max)) {
      throw new BadInputException(
          name
              + " must be from "
              + plain(min)
              + " to "
              + plain(max)
              + ", not "
              + plain(value.get()));
    }
    return value;
  }

  /** A whole number, in a range that a double holds exactly. */
  public Optional<Long> whole(String name, long min, long max) throws BadInputException {
    Optional<Double> value = number(name, (double) min, (double) max);
    if (value.isPresent() && value.get() != Math.rint(value.get())) {
      throw new BadInputException(name + " must be a whole number");
    }
    return value.map(Double::longValue);
  }

  /** Unix seconds, to the nearest microsecond. */
  public Optional<Instant> time(String name) throws BadInputException {
    Optional<Double> seconds = number(name, 0, LATEST_TIME);
    if (seconds.isEmpty()) {
      return Optional.empty();
    }
    // Rounding a number such as 1e-999999999 exactly would take minutes.
    BigDecimal exact =
        seconds.get() < 1e-9 ? BigDecimal.ZERO : (BigDecimal) requireNonNull(members.get(name));
    long micros = exact.movePointRight(6).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
    return Optional.of(Instant.EPOCH.plus(micros, ChronoUnit.MICROS));
  }

  /** A list of objects, which is empty if it is left out. */
  public List<JsonObject> objects(String name) throws BadInputException {
    return items(name, members.getOrDefault(name, List.of()), JsonObject.class, "objects");
  }

  /** A list of texts, which is empty if it is left out. */
  public List<String> texts(String name) throws BadInputException {
    return items(name, members.getOrDefault(name, List.of()), String.class, "texts");
  }

  /** A list of finite numbers, which is empty if it is left out. */
  public double[] numbers(String name) throws BadInputException {
    return numbers(name, members.getOrDefault(name, List.of()));
  }

  /**
   * The innermost lists of finite numbers, in order, such as the points of a polygon; none if it is
   * left out.
   */
  public List<double[]> points(String name) throws BadInputException {
    return points(name, members.getOrDefault(name, List.of()));
  }

  /** Lists of {@link #points}, such as the rings of a GeoJSON polygon. */
  public List<List<double[]>> rings(String name) throws BadInputException {
    return rings(name, members.getOrDefault(name, List.of()));
  }

  /** Lists of {@link #rings}, as in a GeoJSON multi-polygon. */
  public List<List<List<double[]>>> polygons(String name) throws BadInputException {
    List<List<List<double[]>>> polygons = new ArrayList<>();
    for (Object polygon : items(name, members.getOrDefault(name, List.of()), List.class, "lists")) {
      polygons.add(rings(name, polygon));
    }
    return polygons;
  }

  private static List<List<double[]>> rings(String name, Object value) throws BadInputException {
    List<List<double[]>> rings = new ArrayList<>();
    for (Object ring : items(name, value, List.class, "lists")) {
      rings.add(points(name, ring));
    }
    return rings;
  }

  private static List<double[]> points(String name, Object value) throws BadInputException {
    List<double[]> points = new ArrayList<>();
    for (Object point : items(name, value, List.class, "lists of numbers")) {
      points.add(numbers(name, point));
    }
    return points;
  }

  private static double[] numbers(String name, Object value) throws BadInputException {
    List<BigDecimal> items = items(name, value, BigDecimal.class, "numbers");
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = finite(name, items.get(i));
    }
    return numbers;
  }

  private static double finite(String name, Object value) throws BadInputException {
    if (value instanceof BigDecimal exact && Double.isFinite(exact.doubleValue())) {
      return exact.doubleValue();
    }
    throw new BadInputException(name + " must be a number");
  }

  private static <T> List<T> items(String name, Object value, Class<T> type, String words)
      throws BadInputException {
    if (value instanceof List<?> list && list.stream().allMatch(type::isInstance)) {
      return list.stream().map(type::cast).toList();
    }
    throw new BadInputException(name + " must be a list of " + words);
  }

  private <T> Optional<T> get(String name, Class<T> type, String words) throws BadInputException {
    Object value = members.get(name);
    if (value != null && !type.isInstance(value)) {
      throw new BadInputException(name + " must be " + words);
    }
    return Optional.ofNullable(value).map(type::cast);
  }

  private static String plain(double number) {
    return number == Math.rint(number) && Math.abs(number) < 1e16
        ? Long.toString((long) number)
        : Double.toString(number);
  }
}
