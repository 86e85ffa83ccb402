package org.wayguard.hmmstage.model;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;

/** A value in a JSON file, which names its place when it is not what is wanted. */
record Node(InputFile file, String path, Object value) {
  /** Reads the value that starts at the parser's token. Jackson bounds the depth. */
  static Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> members = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, read(parser));
      }
      return members;
    } else if (token == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    return token.isNumeric() ? (Object) parser.getDoubleValue() : parser.getText();
  }

  Node get(String name) throws BadInputException {
    Object member = value instanceof Map<?, ?> members ? members.get(name) : null;
    if (member == null) {
      throw fault("lacks \"" + name + "\"");
    }
    return new Node(file, path.isEmpty() ? name : path + "." + name, member);
  }

  List<Node> items(int fewest, int most) throws BadInputException {
    if (!(value instanceof List<?> items) || items.size() < fewest || items.size() > most) {
      throw fault("is not a list of " + (fewest == most ? "" : fewest + " to ") + most + " values");
    }
    return IntStream.range(0, items.size())
        .mapToObj(i -> new Node(file, path + "[" + i + "]", items.get(i)))
        .toList();
  }

  double number(double min, double max) throws BadInputException {
    if (value instanceof Double number && number >= min && number <= max) {
      return number;
    }
    throw fault("is not a number from " + min + " to " + max);
  }

  double[] numbers(int count, double min, double max) throws BadInputException {
    List<Node> items = items(count, count);
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = items.get(i).number(min, max);
    }
    return numbers;
  }

  BadInputException fault(String problem) {
    return file.fault(path.isEmpty() ? problem : path + " " + problem);
  }
}
