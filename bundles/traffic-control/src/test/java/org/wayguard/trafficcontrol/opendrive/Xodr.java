package org.wayguard.trafficcontrol.opendrive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;

/** Writes small maps, and reads them. */
final class Xodr {
  static final String LINE = geometry(0, 0, 0, 0, 100, "<line/>");

  /** One lane of 4 m on each side. */
  static final String TWO_LANES = section(0, "", left(lane(1, 4)) + right(lane(-1, 4)));

  private Xodr() {}

  static String geometry(double s, double x, double y, double hdg, double length, String shape) {
    return "<geometry s='%s' x='%s' y='%s' hdg='%s' length='%s'>%s</geometry>"
        .formatted(s, x, y, hdg, length, shape);
  }

  static String cubic(String element, String start, double a, double b) {
    return "<%s %s a='%s' b='%s' c='0' d='0'/>".formatted(element, start, a, b);
  }

  static String lane(int id, double width) {
    return lane(id, "", cubic("width", "sOffset='0'", width, 0));
  }

  static String lane(int id, String attributes, String content) {
    return "<lane id='%s' type='driving' %s>%s</lane>".formatted(id, attributes, content);
  }

  static String left(String lanes) {
    return "<left>" + lanes + "</left>";
  }

  static String right(String lanes) {
    return "<right>" + lanes + "</right>";
  }

  static String section(double s, String attributes, String sides) {
    return "<laneSection s='%s' %s>%s</laneSection>".formatted(s, attributes, sides);
  }

  static String road(String geometries, String lanes) {
    return road("id='7' length='100'", "", geometries, lanes);
  }

  /** Takes three lines: the road's, its plan view's and its lanes'. */
  static String road(String attributes, String more, String geometries, String lanes) {
    return "<road %s>%s\n<planView>%s</planView>\n<lanes>%s</lanes></road>\n"
        .formatted(attributes, more, geometries, lanes);
  }

  /** The content starts on line 2. */
  static String document(String content) {
    return "<OpenDRIVE>\n" + content + "</OpenDRIVE>";
  }

  static String header(String reference, String offset) {
    return "<header><geoReference><![CDATA["
        + reference
        + "]]></geoReference>"
        + offset
        + "</header>";
  }

  static RoadMap map(String content) throws BadInputException {
    return read(document(content), warning -> assertThat(warning).isNull());
  }

  static RoadMap read(String text, Consumer<String> warnings) throws BadInputException {
    return read(text.getBytes(StandardCharsets.UTF_8), warnings);
  }

  static RoadMap read(byte[] bytes, Consumer<String> warnings) throws BadInputException {
    try (InputFile file = InputFile.of("m.xodr", new ByteArrayInputStream(bytes), warnings)) {
      return RoadMap.read(file);
    }
  }
}
