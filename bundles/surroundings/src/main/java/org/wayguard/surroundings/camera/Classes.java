package org.wayguard.surroundings.camera;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.surroundings.sensor.Detection;
import org.wayguard.surroundings.sensor.SensorSettings;

/** The names of a detector's classes, and the sizes of what they stand for. */
final class Classes {
  /** In metres. The width is the shorter side of its outline. */
  record Size(double height, double width, double length) {}

  /** The first classes of COCO, as YOLO numbers them; the later ones are no road users. */
  private static final List<String> COCO =
      List.of(
          "person",
          "bicycle",
          "car",
          "motorcycle",
          "airplane",
          "bus",
          "train",
          "truck",
          "boat",
          "traffic light",
          "fire hydrant",
          "stop sign",
          "parking meter",
          "bench",
          "bird",
          "cat",
          "dog",
          "horse",
          "sheep",
          "cow",
          "elephant",
          "bear");

  /** Round figures for Europe. A detector boxes a bicycle or a motorcycle without its rider. */
  private static final Map<String, Size> USUAL =
      Map.ofEntries(
          Map.entry("person", new Size(1.7, 0.5, 0.5)),
          Map.entry("cyclist", new Size(1.7, 0.6, 1.8)),
          Map.entry("bicycle", new Size(1.05, 0.6, 1.8)),
          Map.entry("motorcycle", new Size(1.2, 0.8, 2.2)),
          Map.entry("car", new Size(1.5, 1.8, 4.6)),
          Map.entry("van", new Size(2.2, 2, 5.5)),
          Map.entry("bus", new Size(3.2, 2.5, 12)),
          Map.entry("truck", new Size(3.2, 2.5, 12)),
          Map.entry("dog", new Size(0.6, 0.3, 0.9)),
          Map.entry("sheep", new Size(0.9, 0.5, 1.2)),
          Map.entry("cow", new Size(1.5, 0.8, 2.4)),
          Map.entry("horse", new Size(2, 0.7, 2.4)));

  private static final Pattern HEIGHT = Pattern.compile("([^=]+)=\\s*(\\d{1,2}(\\.\\d+)?)");

  private final List<String> names;
  private final Map<String, Size> sizes = new HashMap<>(USUAL);

  Classes(SensorSettings settings) throws BadInputException {
    List<String> given = items(settings.classes());
    names = given.isEmpty() ? COCO : given;
    for (String item : items(settings.objectHeights())) {
      Matcher parts = HEIGHT.matcher(item);
      double height = parts.matches() ? Double.parseDouble(parts.group(2)) : 0;
      if (height == 0) {
        throw new BadInputException(
            "objectHeights: '" + item + "' is not CLASS=METRES, such as deer=1.2");
      }
      sizes.merge(
          plain(parts.group(1)),
          new Size(height, height / 2, height),
          (usual, guess) -> new Size(height, usual.width(), usual.length()));
    }
  }

  /** In lower case. A person has one name, since the tracker never takes one for a vehicle. */
  static String plain(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    return Set.of("pedestrian", "people", "human").contains(lower) ? Detection.PERSON : lower;
  }

  static List<String> items(String[] setting) {
    return Arrays.stream(setting).map(Classes::plain).filter(item -> !item.isEmpty()).toList();
  }

  String name(int number) {
    return number < names.size() ? names.get(number) : Integer.toString(number);
  }

  Optional<Size> size(String name) {
    return Optional.ofNullable(sizes.get(name));
  }
}
