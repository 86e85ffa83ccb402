package org.wayguard.messaging;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** A small JSON object whose members are taken by name and type. A null counts as left out. */
final class JsonObject {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final Map<String, Object> members = new LinkedHashMap<>();

  private JsonObject() {}

  static JsonObject parse(Bytes text) throws BadInputException {
    try (JsonParser in = JSON.createParser(text.toArray())) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("a request must be a JSON object");
      }
      JsonObject object = read(in);
      if (in.nextToken() != null) {
        throw new BadInputException("a message must hold one request, with nothing after it");
      }
      return object;
    } catch (JsonProcessingException e) {
      String place =
          e.getLocation() == null
              ? ""
              : " at line "
                  + e.getLocation().getLineNr()
                  + ", column "
                  + e.getLocation().getColumnNr();
      throw new BadInputException(
          "malformed JSON"
              + place
              + ": "
              + e.getOriginalMessage()
                  .replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting).*", ""),
          e);
    } catch (IOException | NumberFormatException e) {
      throw new BadInputException("malformed JSON: " + e.getMessage(), e);
    }
  }

  private static JsonObject read(JsonParser in) throws IOException {
    JsonObject object = new JsonObject();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      switch (in.nextToken()) {
        case VALUE_NULL -> {}
        case VALUE_TRUE, VALUE_FALSE -> object.members.put(name, in.getBooleanValue());
        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> object.members.put(name, in.getDecimalValue());
        case VALUE_STRING -> object.members.put(name, in.getText());
        case START_OBJECT -> object.members.put(name, read(in));
        default -> {
          in.skipChildren();
          object.members.put(name, List.of());
        }
      }
    }
    return object;
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  /** Refuses any other member, since a misspelt one would silently leave a default in force. */
  void allow(List<String> names, String where) throws BadInputException {
    for (String name : members.keySet()) {
      if (!names.contains(name)) {
        throw new BadInputException(
            where + " takes no '" + name + "', only " + String.join(", ", names));
      }
    }
  }

  /** Text or a whole number, to be given back as it came. */
  Optional<Object> label(String name) throws BadInputException {
    if (members.get(name) instanceof BigDecimal) {
      return Optional.of(whole(name, -(1L << 53), 1L << 53).orElseThrow());
    }
    return get(name, String.class, "text or a whole number").map(Object.class::cast);
  }

  Optional<String> text(String name) throws BadInputException {
    return get(name, String.class, "text");
  }

  Optional<Boolean> flag(String name) throws BadInputException {
    return get(name, Boolean.class, "true or false");
  }

  Optional<JsonObject> object(String name) throws BadInputException {
    return get(name, JsonObject.class, "an object");
  }

  Optional<Double> number(String name) throws BadInputException {
    return get(name, BigDecimal.class, "a number").map(BigDecimal::doubleValue);
  }

  Optional<Long> whole(String name, long min, long max) throws BadInputException {
    Optional<Double> value = number(name);
    if (value.isPresent()) {
      HazardLimits.require(name, value.get(), (double) min, (double) max);
      if (value.get() != Math.rint(value.get())) {
        throw new BadInputException(name + " must be a whole number");
      }
    }
    return value.map(Double::longValue);
  }

  private <T> Optional<T> get(String name, Class<T> type, String words) throws BadInputException {
    Object value = members.get(name);
    if (value != null && !type.isInstance(value)) {
      throw new BadInputException(name + " must be " + words);
    }
    return Optional.ofNullable(value).map(type::cast);
  }
}
