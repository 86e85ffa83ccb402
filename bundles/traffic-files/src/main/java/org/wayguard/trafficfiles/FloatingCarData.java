package org.wayguard.trafficfiles;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.StationType;
import org.wayguard.api.station.Malformation;
import org.wayguard.api.station.TraceRow;
import org.wayguard.api.station.Unreadable;
import org.wayguard.tables.BoundedXml;
import org.wayguard.tables.InputFile;

/**
 * SUMO's {@code --fcd-output}. Its positions are those of the front bumper's middle and its angles
 * run clockwise from north, both as in a CAM.
 */
final class FloatingCarData implements TrafficFile {
  private static final String LAYER = "fcd";
  private static final int MAX_DEPTH = 8;

  /** SUMO repeats its options in a comment; nothing else says whether x and y are degrees. */
  private static final Pattern GEO =
      Pattern.compile("fcd-output\\.geo\\s+value=\"(true|1|yes|on)\"");

  private final InputFile file;
  private final XMLStreamReader xml;
  private boolean degrees;
  private int depth;
  private Instant time = Instant.EPOCH;

  FloatingCarData(InputFile file) throws BadInputException {
    this.file = file;
    try {
      xml = BoundedXml.open(file, Long.MAX_VALUE);
      for (int event = xml.next(); event != XMLStreamConstants.START_ELEMENT; event = xml.next()) {
        degrees |= event == XMLStreamConstants.COMMENT && GEO.matcher(xml.getText()).find();
      }
    } catch (XMLStreamException e) {
      throw file.fault(describe(e));
    }
    if (!xml.getLocalName().equals("fcd-export")) {
      throw file.fault(
          "is XML with the root <"
              + xml.getLocalName()
              + ">, and SUMO's FCD output has <fcd-export>");
    }
  }

  @Override
  public Optional<Arrival> next() throws BadInputException {
    try {
      while (depth >= 0 && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          if (++depth > MAX_DEPTH) {
            throw file.fault(
                "line "
                    + xml.getLocation().getLineNumber()
                    + ": elements are nested more than "
                    + MAX_DEPTH
                    + " deep");
          } else if (xml.getLocalName().equals("timestep")) {
            time = stepTime();
          } else if (xml.getLocalName().equals("vehicle") || xml.getLocalName().equals("person")) {
            return Optional.of(row());
          }
        }
      }
    } catch (MalformedException e) {
      return Optional.of(new Unreadable(time, Malformation.of(e)));
    } catch (XMLStreamException e) {
      depth = -1;
      file.warn(describe(e) + "; the rows before that are used");
    }
    return Optional.empty();
  }

  /** Seconds, or [D:]HH:MM:SS from SUMO's --human-readable-time. */
  private Instant stepTime() throws BadInputException {
    String text = String.valueOf(xml.getAttributeValue(null, "time"));
    try {
      String[] parts = text.split(":", -1);
      double seconds = 0;
      for (int i = 0; i < parts.length; i++) {
        seconds = seconds * (parts.length - i == 3 ? 24 : 60) + Double.parseDouble(parts[i]);
      }
      return SimulatedPlane.time(LAYER, seconds);
    } catch (NumberFormatException | MalformedException e) {
      throw file.fault(
          "line " + xml.getLocation().getLineNumber() + ": '" + text + "' is no time of a step");
    }
  }

  private TraceRow row() throws MalformedException {
    double x = required("x");
    double y = required("y");
    if (degrees && !(Math.abs(y) <= 90 && Math.abs(x) <= 180)) {
      throw malformed(
          "x", "is not in degrees; the network has no projection, so leave out --fcd-output.geo");
    }
    Motion motion =
        Motion.UNKNOWN.withPosition(
            degrees ? new Position(y, x) : SimulatedPlane.position(LAYER, x, y));
    OptionalDouble speed = number("speed");
    OptionalDouble angle = number("angle");
    OptionalDouble acceleration = number("acceleration");
    motion = speed.isPresent() ? motion.withSpeed(Math.abs(speed.getAsDouble())) : motion;
    motion = angle.isPresent() ? motion.withHeading(Angles.heading(angle.getAsDouble())) : motion;
    motion =
        acceleration.isPresent() ? motion.withAcceleration(acceleration.getAsDouble()) : motion;
    boolean person = xml.getLocalName().equals("person");
    return TraceRow.of(
        time,
        Cam.of(
            station(person), person ? StationType.PEDESTRIAN : StationType.UNKNOWN, time, motion));
  }

  /** A vehicle's id if that is a station id, or else the CRC-32 of the id, which needs no table. */
  private long station(boolean person) throws MalformedException {
    String id = xml.getAttributeValue(null, "id");
    if (id == null) {
      throw malformed("id", "is missing");
    } else if (!person && id.matches("0|[1-9]\\d{0,8}")) {
      return Long.parseLong(id);
    }
    CRC32 crc = new CRC32();
    crc.update(((person ? "person " : "") + id).getBytes(StandardCharsets.UTF_8));
    return crc.getValue();
  }

  private double required(String name) throws MalformedException {
    return number(name).orElseThrow(() -> malformed(name, "is missing"));
  }

  private OptionalDouble number(String name) throws MalformedException {
    String text = xml.getAttributeValue(null, name);
    if (text == null) {
      return OptionalDouble.empty();
    } else if (!text.matches("-?\\d{1,9}(\\.\\d+)?([eE]-\\d+)?")) {
      throw malformed(name, "is no number");
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }

  private MalformedException malformed(String name, String problem) {
    return new MalformedException(
        LAYER, name, "line " + xml.getLocation().getLineNumber() + ": " + problem);
  }

  private static String describe(XMLStreamException e) {
    String cause = BoundedXml.causeOf(e).replaceFirst("\\.$", "");
    return (e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ")
        + "the XML is cut off or damaged: "
        + cause;
  }
}
