package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Bytes;

/**
 * A JSON value that has been parsed whole, since a message's members may come in any order and its
 * header picks the schema. Each accessor throws a {@link Violation} for a value of another kind.
 */
public final class Json {
  /** The longest text, in characters: many times that of the largest DENM. */
  public static final int MAX_LENGTH = 1_000_000;

  /** The deepest nesting: twice that of the deepest message. */
  private static final int MAX_DEPTH = 20;

  private static final int MAX_QUOTED = 64;
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

  private final JsonToken kind;
  private final String text;
  private final Map<String, Json> members;
  private final List<Json> elements;

  private Json(JsonToken kind, String text, Map<String, Json> members, List<Json> elements) {
    this.kind = kind;
    this.text = text;
    this.members = members;
    this.elements = elements;
  }

  /** Parses exactly one value. */
  public static Json parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new Violation("longer than " + MAX_LENGTH + " characters");
    }
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new Violation("empty");
      }
      Json json = parse(parser, 0);
      if (parser.nextToken() != null) {
        throw new Violation(
            "more text follows at column " + parser.currentTokenLocation().getColumnNr());
      }
      return json;
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
      // What Jackson adds in brackets, or after a colon, is about its own settings.
      String cause = e.getOriginalMessage().split(" \\((?:for|start|not|consider)|: |\\R", 2)[0];
      throw new Violation("not JSON" + place + ": " + excerpt(cause));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Json parse(JsonParser parser, int depth) throws IOException {
    JsonToken kind = parser.currentToken();
    if (!kind.isStructStart()) {
      return new Json(kind, parser.getText(), Map.of(), List.of());
    }
    if (depth == MAX_DEPTH) {
      throw new Violation("nested deeper than " + MAX_DEPTH + " levels");
    }
    Map<String, Json> members = new LinkedHashMap<>();
    List<Json> elements = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      String name = kind == JsonToken.START_OBJECT ? parser.currentName() : null;
      try {
        if (name == null) {
          elements.add(parse(parser, depth + 1));
        } else {
          parser.nextToken();
          if (members.put(name, parse(parser, depth + 1)) != null) {
            throw new Violation("repeated member");
          }
        }
      } catch (Violation e) {
        throw name == null ? e.atIndex(elements.size()) : e.within(excerpt(name));
      }
    }
    return new Json(kind, "", members, elements);
  }

  /** One line of JER. */
  public static <T> String write(Type<T> type, T value, int version) {
    // Jackson gathers the text and hands it over whole, so the writer grows once, to the right
    // size.
    StringWriter text = new StringWriter(0);
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      type.toJer(out, value, version);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The value of a member that this object must have. */
  public <T> T member(String name, Type<T> type, int version) {
    return member(name, member -> type.fromJer(member, version));
  }

  <T> T member(String name, Function<Json, T> reader) {
    Json member = members().get(name);
    try {
      if (member == null) {
        throw new Violation("missing member");
      }
      return reader.apply(member);
    } catch (Violation e) {
      throw e.within(name);
    }
  }

  /** Each plain value and empty container of valid JER, by path: a number, text or null. */
  public Map<String, @Nullable Object> leaves() {
    Map<String, @Nullable Object> leaves = new LinkedHashMap<>();
    collect("", leaves);
    return leaves;
  }

  private void collect(String path, Map<String, @Nullable Object> leaves) {
    members.forEach(
        (name, member) -> member.collect(path.isEmpty() ? name : path + "." + name, leaves));
    for (int i = 0; i < elements.size(); i++) {
      elements.get(i).collect(path + "[" + i + "]", leaves);
    }
    if (members.isEmpty() && elements.isEmpty()) {
      leaves.put(path, leaf());
    }
  }

  private @Nullable Object leaf() {
    return switch (kind) {
      case START_OBJECT -> "{}";
      case START_ARRAY -> "[]";
      case VALUE_NULL -> null;
      case VALUE_NUMBER_INT -> Long.valueOf(text);
      default -> text;
    };
  }

  /** The members of an object that may have no others than {@code allowed}. */
  Set<String> namesAmong(Collection<String> allowed) {
    for (String name : members().keySet()) {
      if (!allowed.contains(name)) {
        throw new Violation("unknown member; expected one of " + String.join(", ", allowed))
            .within(excerpt(name));
      }
    }
    return members.keySet();
  }

  List<Json> elements() {
    require(kind == JsonToken.START_ARRAY, "an array");
    return elements;
  }

  String text() {
    require(kind == JsonToken.VALUE_STRING, "a string");
    return text;
  }

  Bytes hex() {
    try {
      return Bytes.fromHex(text());
    } catch (IllegalArgumentException e) {
      throw expected("pairs of hexadecimal digits");
    }
  }

  boolean bool() {
    require(kind.isBoolean(), "true or false");
    return kind == JsonToken.VALUE_TRUE;
  }

  /** A whole number; {@code range} only serves the error. */
  long integer(IntegerType range) {
    if (kind != JsonToken.VALUE_NUMBER_INT) {
      throw expected("a whole number in " + range);
    }
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new Violation(excerpt(text) + " is outside " + range);
    }
  }

  boolean isNull() {
    return kind == JsonToken.VALUE_NULL;
  }

  Violation expected(String what) {
    String found =
        switch (kind) {
          case START_OBJECT -> "an object";
          case START_ARRAY -> "an array";
          case VALUE_STRING -> '"' + excerpt(text) + '"';
          default -> excerpt(text);
        };
    return new Violation("expected " + what + ", found " + found);
  }

  private Map<String, Json> members() {
    require(kind == JsonToken.START_OBJECT, "an object");
    return members;
  }

  private void require(boolean met, String what) {
    if (!met) {
      throw expected(what);
    }
  }

  /** Input, made short and printable enough for a one-line error. */
  private static String excerpt(String input) {
    String start = input.length() > MAX_QUOTED ? input.substring(0, MAX_QUOTED) + "..." : input;
    return start.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
  }
}
