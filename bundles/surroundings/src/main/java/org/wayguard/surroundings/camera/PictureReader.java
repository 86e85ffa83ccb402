package org.wayguard.surroundings.camera;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.surroundings.sensor.SensorSettings;
import org.wayguard.tables.JsonObject;
import org.wayguard.tables.TextLines;

/** Reads boxes as YOLO's text or as JSON. A fault refuses the frame, since a box would be lost. */
final class PictureReader {
  /** YOLO keeps at most 300 by default. */
  private static final int MAX_BOXES = 2048;

  private static final int MAX_BYTES = 1 << 20;
  private static final int HEAD = 1024;
  private static final int MAX_NAME = 64;
  private static final int MAX_PIXELS = 100_000;
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");

  private static final Pattern START =
      Pattern.compile("\\s*(\\{\\s*\"|\\[\\s*[{\\]]|\\d+(\\.0*)?([ \t]+" + NUMBER + "){4}(\\s|$))");

  private final Classes classes;
  private final int width;
  private final int height;

  PictureReader(SensorSettings settings, Classes classes) {
    this.classes = classes;
    width = settings.imageWidth();
    height = settings.imageHeight();
  }

  /** Whether the start of a file looks like either form. */
  static boolean recognises(Bytes frame) {
    String text = text(frame.slice(0, Math.min(frame.length(), HEAD)));
    // A lidar's numbers can start with any two bytes, but do not go on as text.
    return START.matcher(text).lookingAt()
        && text.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
  }

  Picture read(Bytes frame) throws BadInputException {
    if (frame.length() > MAX_BYTES) {
      throw new BadInputException(
          "has " + frame.length() + " bytes; a picture's boxes may have " + MAX_BYTES);
    }
    String text = text(frame);
    String start = text.stripLeading();
    Picture picture =
        start.startsWith("{")
            ? json(text)
            : start.startsWith("[") ? json("{\"boxes\":" + text + "}") : yolo(text);
    if (picture.boxes().size() > MAX_BOXES) {
      throw new BadInputException(
          "has " + picture.boxes().size() + " boxes; a picture may have " + MAX_BOXES);
    }
    return picture;
  }

  /** UTF-8, or UTF-16 with its mark as PowerShell writes it. */
  private static String text(Bytes bytes) {
    boolean wide =
        bytes.length() >= 2 && (bytes.unsigned(0, 2) == 0xfffe || bytes.unsigned(0, 2) == 0xfeff);
    String text =
        new String(bytes.toArray(), wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  private Picture yolo(String text) throws BadInputException {
    List<Box> boxes = new ArrayList<>();
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isEmpty()) {
          boxes.add(yoloBox(BLANKS.split(lines.get(i), -1)));
        }
      } catch (BadInputException e) {
        throw new BadInputException("line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return new Picture(boxes, (double) height / width, Optional.empty());
  }

  private Box yoloBox(String[] words) throws BadInputException {
    if (words.length < 5
        || words.length > 7
        || !Arrays.stream(words).allMatch(word -> NUMBER.matcher(word).matches())) {
      throw new BadInputException(
          "a box is the numbers CLASS X Y WIDTH HEIGHT [CONFIDENCE] [TRACK], and JSON starts with { or [");
    }
    double[] n = Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
    if (n[0] < 0 || n[0] != (int) n[0]) {
      throw new BadInputException("the class must be a whole number from 0");
    } else if (n.length > 5 && n[5] < 0) {
      throw new BadInputException("the confidence is negative");
    }
    // A sixth number above 1 is a track's, from a run that saved no confidences.
    return Box.of(
        classes.name((int) n[0]),
        n.length > 5 ? Math.min(1, n[5]) : 1,
        n[1] - n[3] / 2,
        n[2] - n[4] / 2,
        n[1] + n[3] / 2,
        n[2] + n[4] / 2,
        "YOLO's numbers are shares of it, from 0 to 1");
  }

  private Picture json(String text) throws BadInputException {
    JsonObject picture = JsonObject.parse(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
    if (!picture.has("boxes")) {
      throw new BadInputException("boxes is missing; an empty list says that nothing is there");
    } else if (picture.has("width") != picture.has("height")) {
      throw new BadInputException("width and height must be given together");
    }
    double across = picture.number("width", 1, MAX_PIXELS).orElse((double) width);
    double down = picture.number("height", 1, MAX_PIXELS).orElse((double) height);
    List<Box> boxes = new ArrayList<>();
    for (JsonObject box : picture.objects("boxes")) {
      try {
        boxes.add(jsonBox(box, across, down));
      } catch (BadInputException e) {
        throw new BadInputException("box " + (boxes.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return new Picture(boxes, down / across, picture.time("time"));
  }

  private Box jsonBox(JsonObject box, double across, double down) throws BadInputException {
    String kind =
        box.has("name")
            ? box.text("name").orElseThrow()
            : box.isNumber("class")
                ? classes.name(box.whole("class", 0, Integer.MAX_VALUE).orElseThrow().intValue())
                : JsonObject.required("class", box.text("class"));
    if (kind.isBlank() || kind.length() > MAX_NAME) {
      throw new BadInputException("a class has 1 to " + MAX_NAME + " characters");
    } else if (kind.strip()
        .chars()
        .anyMatch(c -> c == TextLines.UNKNOWN || Character.isISOControl(c))) {
      // It would pass for a class of unknown size, and be placed at another distance.
      throw new BadInputException("its class is not UTF-8, or holds a control character");
    }
    double[] edges = edges(box);
    boolean shares = Arrays.stream(edges).allMatch(edge -> edge <= 1);
    double x = shares ? 1 : across;
    double y = shares ? 1 : down;
    return Box.of(
        Classes.plain(kind),
        box.number("confidence", 0, 1).orElse(1.0),
        edges[0] / x,
        edges[1] / y,
        edges[2] / x,
        edges[3] / y,
        "state its width and height");
  }

  /** From a list, or from an object as Ultralytics writes it. */
  private static double[] edges(JsonObject box) throws BadInputException {
    double[] edges = new double[4];
    if (box.isObject("box")) {
      JsonObject named = box.object("box").orElseThrow();
      List<String> names = List.of("x1", "y1", "x2", "y2");
      for (int i = 0; i < edges.length; i++) {
        edges[i] = JsonObject.required(names.get(i), named.number(names.get(i)));
      }
      return edges;
    } else if (box.numbers("box").length != edges.length) {
      throw new BadInputException("box must be [left, top, right, bottom]");
    }
    return box.numbers("box");
  }
}
