package org.wayguard.trafficfiles;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A JSON object whose numbers come back bit for bit, unlike the rounded ones of rows. What is
 * absent is left out. Reading what is not there, or of another kind, throws a {@link
 * RuntimeException}.
 */
final class ExactJson {
  /** Of one text, which bounds its memory. All settings, or all radar tracks, have far fewer. */
  private static final int MAX_TOKENS = 100_000;

  /** Names from outside must not fill a table that outlives the text. */
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(MAX_TOKENS).build())
          .build();

  private final SortedMap<String, String> texts = new TreeMap<>();
  private final Map<String, ExactJson> objects = new HashMap<>();
  private final Map<String, List<ExactJson>> lists = new HashMap<>();

  private ExactJson() {}

  static String write(Map<String, Object> object) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : object.entrySet()) {
        Optional<?> present = present(member.getValue());
        if (present.isPresent()) {
          json.writeFieldName(member.getKey().toString());
          write(json, present.get());
        }
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  private static Optional<?> present(Object value) {
    if (value instanceof OptionalDouble number) {
      return number.stream().boxed().findAny();
    }
    return value instanceof Optional<?> optional ? optional : Optional.of(value);
  }

  static ExactJson read(String text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      json.nextToken();
      return read(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ExactJson read(JsonParser json) throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      throw new IOException("an object is missing");
    }
    ExactJson object = new ExactJson();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_OBJECT) {
        object.objects.put(name, read(json));
      } else if (token == JsonToken.START_ARRAY) {
        List<ExactJson> items = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_OBJECT) {
          items.add(read(json));
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
          throw new IOException("a list holds other things than objects");
        }
        object.lists.put(name, items);
      } else {
        object.texts.put(name, json.getText());
      }
    }
    return object;
  }

  SortedMap<String, String> texts() {
    return texts;
  }

  String text(String name) {
    return Optional.ofNullable(texts.get(name)).orElseThrow();
  }

  OptionalDouble number(String name) {
    return Stream.ofNullable(texts.get(name)).mapToDouble(Double::parseDouble).findAny();
  }

  Optional<ExactJson> object(String name) {
    return Optional.ofNullable(objects.get(name));
  }

  Optional<List<ExactJson>> list(String name) {
    return Optional.ofNullable(lists.get(name));
  }
}
