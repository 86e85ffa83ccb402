package org.wayguard.trafficcontrol.opendrive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Values;

/** Yields the children of {@code <OpenDRIVE>} one by one, within bounds on all that is held. */
final class MapXml {
  private static final long MAX_BYTES = 1L << 30;
  private static final int MAX_MARKUP_BYTES = 1 << 22;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_ELEMENTS = 2_000_000;
  private static final int MAX_ELEMENTS_OF_ONE = 200_000;
  private static final int MAX_CHARACTERS = 1 << 27;
  private static final int MAX_TEXT = 1 << 13;

  private static final int MAX_DECLARATION = 200;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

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
  private long bytes;
  private long bytesAtEvent;
  private long characters;
  private int elements;
  private int elementsBefore;
  private int depth;
  private String owner = "";

  MapXml(InputFile file) throws BadInputException {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      xml = factory.createXMLStreamReader(text());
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

  /**
   * Decodes the file here, since the parser prints bytes that it cannot decode to standard error.
   * They are mostly in names, which are not read; {@link Element#required} refuses them elsewhere.
   */
  private Reader text() throws BadInputException {
    Charset charset = StandardCharsets.UTF_8;
    String mark = file.peek(3).toHex();
    Matcher declared =
        ENCODING.matcher(
            new String(file.peek(MAX_DECLARATION).toArray(), StandardCharsets.ISO_8859_1));
    if (mark.equals("efbbbf")) {
      file.skip(3);
    } else if (mark.startsWith("fffe") || mark.startsWith("feff")) {
      charset = StandardCharsets.UTF_16;
    } else if (declared.lookingAt()) {
      if (!Charset.isSupported(declared.group(1))) {
        throw file.fault(
            "line 1: the encoding " + declared.group(1) + " is unknown; save the map as UTF-8");
      }
      charset = Charset.forName(declared.group(1));
    }
    return new InputStreamReader(new Metered(file.bytes()), charset);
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
      bytesAtEvent = bytes;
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
    String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return new BadInputException(
        new Element.Place(file.name(), line, owner)
            .say("cannot be read as XML: " + Values.printable(cause)),
        e);
  }

  /** Counts what the parser takes, since it holds a whole tag or comment before it reports it. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream content) {
      super(content);
    }

    @Override
    public int read() throws IOException {
      count(1);
      return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int taken = in.read(buffer, offset, length);
      count(Math.max(0, taken));
      return taken;
    }

    private void count(int taken) throws IOException {
      bytes += taken;
      if (bytes > MAX_BYTES) {
        throw new IOException("the map is larger than " + MAX_BYTES + " bytes");
      } else if (bytes - bytesAtEvent > MAX_MARKUP_BYTES) {
        throw new IOException("a tag or comment is longer than " + MAX_MARKUP_BYTES + " bytes");
      }
    }
  }
}
