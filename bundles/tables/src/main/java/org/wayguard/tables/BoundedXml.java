package org.wayguard.tables;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/**
 * Streams XML in bounded memory, and never opens another file. The JDK's parser holds a whole tag
 * or comment before it reports it, and keeps every name that it has seen. Only {@link #next} holds
 * it to the bounds; the caller bounds the depth.
 */
public final class BoundedXml extends StreamReaderDelegate {
  private static final int MAX_MARKUP_BYTES = 1 << 22;

  /** All names of the OpenDRIVE schema together have under 10,000 characters. */
  private static final int MAX_VOCABULARY = 1 << 17;

  /** In one tag. The parser compares each with all before it, and bounds only other attributes. */
  private static final int MAX_NAMESPACES = 10_000;

  private static final String XMLNS = "xmlns";
  private static final int MAX_DECLARATION = 200;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private final long maxBytes;
  private final Set<String> names = new HashSet<>();
  private long vocabulary;
  private long bytes;
  private long bytesAtEvent;
  private int namespaces;

  private BoundedXml(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Starts a document of at most so many bytes. Bytes that break its encoding become U+FFFD. */
  public static XMLStreamReader open(InputFile file, long maxBytes)
      throws BadInputException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    BoundedXml xml = new BoundedXml(maxBytes);
    // Decoded here, since the parser prints bytes that it cannot decode to standard error.
    Charset charset = charsetOf(file);
    xml.setParent(
        factory.createXMLStreamReader(
            new InputStreamReader(xml.new Metered(file.bytes()), charset)));
    return xml;
  }

  /** The parser's own words, on one line and without the place. */
  public static String causeOf(XMLStreamException e) {
    return Values.printable(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
  }

  private static Charset charsetOf(InputFile file) throws BadInputException {
    Bytes head = file.peek(MAX_DECLARATION);
    Charset charset = TextLines.charsetOf(head);
    Bytes mark = Bytes.of("\ufeff".getBytes(charset));
    if (file.peek(mark.length()).equals(mark)) {
      file.skip(mark.length());
      return charset;
    }
    Matcher declared = ENCODING.matcher(new String(head.toArray(), StandardCharsets.ISO_8859_1));
    if (!declared.lookingAt()) {
      return charset;
    } else if (!Charset.isSupported(declared.group(1))) {
      throw file.fault(
          "line 1: the encoding " + declared.group(1) + " is unknown; save the file as UTF-8");
    }
    return Charset.forName(declared.group(1));
  }

  @Override
  public int next() throws XMLStreamException {
    bytesAtEvent = bytes;
    namespaces = 0;
    int event = super.next();
    if (event == START_ELEMENT) {
      count(getPrefix(), getLocalName());
      for (int i = 0; i < getAttributeCount(); i++) {
        count(getAttributePrefix(i), getAttributeLocalName(i));
      }
      for (int i = 0; i < getNamespaceCount(); i++) {
        count(getNamespacePrefix(i), String.valueOf(getNamespaceURI(i)));
      }
    } else if (event == PROCESSING_INSTRUCTION) {
      count("", getPITarget());
    }
    return event;
  }

  private void count(@Nullable String prefix, String local) throws XMLStreamException {
    String name = prefix == null || prefix.isEmpty() ? local : prefix + ":" + local;
    vocabulary += names.add(name) ? name.length() : 0;
    if (vocabulary > MAX_VOCABULARY) {
      throw new XMLStreamException(
          "its different names have more than " + MAX_VOCABULARY + " characters", getLocation());
    }
  }

  /** Counts what the parser takes. */
  private final class Metered extends FilterInputStream {
    private int matched;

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
      for (int i = 0; i < taken; i++) {
        watch(buffer[offset + i]);
      }
      return taken;
    }

    /** Zeros are those of UTF-16 and UTF-32. */
    private void watch(byte octet) throws IOException {
      if (octet != 0) {
        matched = octet == XMLNS.charAt(matched) ? matched + 1 : 0;
      }
      if (matched == XMLNS.length()) {
        matched = 0;
        if (++namespaces > MAX_NAMESPACES) {
          throw new IOException("a tag declares more than " + MAX_NAMESPACES + " namespaces");
        }
      }
    }

    private void count(int taken) throws IOException {
      bytes += taken;
      if (bytes > maxBytes) {
        throw new IOException("it is larger than " + maxBytes + " bytes");
      } else if (bytes - bytesAtEvent > MAX_MARKUP_BYTES) {
        throw new IOException("a tag or comment is longer than " + MAX_MARKUP_BYTES + " bytes");
      }
    }
  }
}
