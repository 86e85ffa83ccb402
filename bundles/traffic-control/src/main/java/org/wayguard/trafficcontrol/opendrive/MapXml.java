package org.wayguard.trafficcontrol.opendrive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.BoundedXml;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.MemoryBudget;

/** Yields the children of {@code <OpenDRIVE>} one by one, within bounds on all that is held. */
final class MapXml {
  private static final long MAX_BYTES = 1L << 30;

  private static final int MAX_DEPTH = 32;
  private static final int MAX_ELEMENTS = 2_000_000;
  private static final int MAX_ELEMENTS_OF_ONE = 200_000;
  private static final int MAX_CHARACTERS = 1 << 27;
  private static final int MAX_TEXT = 1 << 13;

  /** Bytes that an element leaves in the map, and that it takes beyond those while it is read. */
  private static final int KEPT_BYTES = 200;

  private static final int READING_BYTES = 500;

  /** Every other element is stepped over with all that it holds. */
  private static final Set<String> WANTED =
      Set.of(
          "header",
          "geoReference",
          "offset",
          "include",
          "road",
          "link",
          "predecessor",
          "successor",
          "planView",
          "geometry",
          "line",
          "arc",
          "spiral",
          "poly3",
          "paramPoly3",
          "lateralProfile",
          "superelevation",
          "lanes",
          "laneOffset",
          "laneSection",
          "left",
          "right",
          "lane",
          "width",
          "border",
          "junction",
          "connection",
          "laneLink");

  private final InputFile file;
  private final XMLStreamReader xml;

  private long characters;
  private int elements;
  private int elementsBefore;
  private int depth;
  private String owner = "";

  MapXml(InputFile file) throws BadInputException {
    this.file = file;
    try {
      xml = BoundedXml.open(file, MAX_BYTES);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
    while (depth == 0) {
      if (advance() == XMLStreamConstants.DTD) {
        throw fault("has a DOCTYPE, which OpenDRIVE does not use; remove it");
      }
    }
    if (!xml.getLocalName().equals("OpenDRIVE")) {
      throw fault(
          "the root is <" + Element.shown(xml.getLocalName()) + ">, and a map has <OpenDRIVE>");
    }
  }

  /** About how much memory the elements so far take, in bytes. */
  long held() {
    return 2 * characters
        + (long) KEPT_BYTES * elements
        + (long) READING_BYTES * (elements - elementsBefore);
  }

  /** The next header, road or junction. */
  Optional<Element> next() throws BadInputException {
    owner = "";
    elementsBefore = elements;
    while (xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT && keep()) {
        String id = xml.getAttributeValue(null, "id");
        owner = id == null ? "" : xml.getLocalName() + " " + Element.shown(id) + ": ";
        return Optional.of(element());
      }
    }
    return Optional.empty();
  }

  /** Whether the element that starts here is wanted. If not, it is stepped over. */
  private boolean keep() throws BadInputException {
    if (WANTED.contains(xml.getLocalName())) {
      return true;
    }
    int level = depth;
    while (depth >= level) {
      advance();
    }
    return false;
  }

  private Element element() throws BadInputException {
    String name = xml.getLocalName();
    Element.Place place = place();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
      characters += xml.getAttributeLocalName(i).length() + xml.getAttributeValue(i).length();
    }
    if (++elements > MAX_ELEMENTS || characters > MAX_CHARACTERS) {
      throw fault(
          "the map has more than %s elements or %s characters of attributes"
              .formatted(MAX_ELEMENTS, MAX_CHARACTERS));
    } else if (elements - elementsBefore > MAX_ELEMENTS_OF_ONE) {
      throw fault("has more than " + MAX_ELEMENTS_OF_ONE + " elements");
    }
    MemoryBudget.require(held(), problem -> fault("the map " + problem));
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int event = advance(); event != XMLStreamConstants.END_ELEMENT; event = advance()) {
      if (event == XMLStreamConstants.START_ELEMENT && keep()) {
        children.add(element());
      } else if (xml.isCharacters() && name.equals("geoReference")) {
        characters += xml.getTextLength();
        if (text.append(xml.getText()).length() > MAX_TEXT) {
          throw fault("<geoReference> is longer than " + MAX_TEXT + " characters");
        }
      }
    }
    return new Element(name, place, attributes, children, text.toString().strip());
  }

  private int advance() throws BadInputException {
    try {

      int event = xml.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
        throw fault("elements are nested more than " + MAX_DEPTH + " deep");
      }
      return event;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private Element.Place place() {
    return new Element.Place(file.name(), xml.getLocation().getLineNumber(), owner);
  }

  private BadInputException fault(String problem) {
    return new BadInputException(place().say(problem));
  }

  private BadInputException damaged(XMLStreamException e) {
    int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());

    return new BadInputException(
        new Element.Place(file.name(), line, owner)
            .say("cannot be read as XML: " + BoundedXml.causeOf(e)),
        e);
  }
}
