package org.wayguard.securitydaemon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.security.CertificateId;

/**
 * A cursor over the octet encoding rules of ITU-T X.696. It copies nothing, and each read takes the
 * name of its field for the error.
 */
final class CoerReader {
  /** The first bit of the preamble of an extensible SEQUENCE. */
  static final int EXTENDED = 0x80;

  /** Reads one value. */
  interface Element<T> {
    T read(CoerReader in) throws MalformedException;
  }

  private record Bound(String field, int start, int count) {}

  private final Bytes bytes;
  private final int limit;
  private int position;
  private @Nullable Bound bound;

  CoerReader(Bytes bytes) {
    this(bytes, 0, bytes.length());
  }

  private CoerReader(Bytes bytes, int position, int limit) {
    this.bytes = bytes;
    this.position = position;
    this.limit = limit;
  }

  int position() {
    return position;
  }

  boolean hasMore() {
    return position < limit;
  }

  /** What lies between an earlier position and the cursor. */
  Bytes since(int start) {
    return bytes.slice(start, position);
  }

  MalformedException malformed(String field, String problem) {
    return new MalformedException("security", field, problem + " at byte " + position);
  }

  /** Steps over octets, and gives the position of the first. */
  int skip(long count, String field) throws MalformedException {
    if (count < 0 || count > limit - position) {
      throw malformed(
          field,
          "needs "
              + Long.toUnsignedString(count)
              + " bytes, but "
              + (limit - position)
              + " remain");
    }
    if (bound != null && position + count - bound.start() > bound.count()) {
      throw malformed(bound.field(), "is longer than " + bound.count() + " bytes");
    }
    int start = position;
    position += (int) count;
    return start;
  }

  /** Reads a value, and stops as soon as it is too long: what it parses to can be far larger. */
  <T> T atMost(int count, String field, Element<T> element) throws MalformedException {
    Bound outer = bound;
    bound = new Bound(field, position, count);
    try {
      return element.read(this);
    } finally {
      bound = outer;
    }
  }

  int u8(String field) throws MalformedException {
    return bytes.u8(skip(1, field));
  }

  long unsigned(int octets, String field) throws MalformedException {
    return bytes.unsigned(skip(octets, field), octets);
  }

  Bytes octets(long count, String field) throws MalformedException {
    return since(skip(count, field));
  }

  CertificateId hashedId8(String field) throws MalformedException {
    return new CertificateId(unsigned(8, field));
  }

  /** Reads an octet that has only one right value, such as a version. */
  void expect(int value, String field) throws MalformedException {
    int found = u8(field);
    if (found != value) {
      throw malformed(field, "is " + found + " and not " + value);
    }
  }

  /** Demands that nothing is left. */
  void end(String field) throws MalformedException {
    if (hasMore()) {
      throw malformed(field, (limit - position) + " bytes are left over");
    }
  }

  /** An OCTET STRING of variable size, a character string, or an open type to step over. */
  Bytes opaque(String field) throws MalformedException {
    return octets(length(field), field);
  }

  /** A reader for the next {@code count} octets, which this one steps over. */
  CoerReader part(long count, String field) throws MalformedException {
    int start = skip(count, field);
    return new CoerReader(bytes, start, position);
  }

  /** The content of an open type: whatever follows an extension marker is wrapped in one. */
  CoerReader open(String field) throws MalformedException {
    return part(length(field), field);
  }

  /** An INTEGER (0..MAX). */
  long natural(String field) throws MalformedException {
    long value = unsigned(integerSize(field), field);
    if (value < 0) {
      throw malformed(field, "is too large");
    }
    return value;
  }

  /** An INTEGER without bounds. */
  long integer(String field) throws MalformedException {
    int size = integerSize(field);
    int unused = Long.SIZE - Byte.SIZE * size;
    return (unsigned(size, field) << unused) >> unused;
  }

  /** The index of a CHOICE's alternative. */
  int choice(String field) throws MalformedException {
    int tag = u8(field);
    if (tag < 0x80 || tag >= 0xbf) {
      throw malformed(field, "has no alternative with the tag 0x" + Integer.toHexString(tag));
    }
    return tag - 0x80;
  }

  /** The index of an alternative of a CHOICE that has no extension marker. */
  int choice(int alternatives, String field) throws MalformedException {
    int index = choice(field);
    if (index >= alternatives) {
      throw malformed(field, "has no alternative " + index);
    }
    return index;
  }

  int enumerated(String field) throws MalformedException {
    int value = u8(field);
    if (value >= 0x80) {
      throw malformed(field, "is out of range");
    }
    return value;
  }

  /** The size of a SEQUENCE OF, which cannot exceed the octets that remain. */
  int quantity(String field) throws MalformedException {
    long count = natural(field);
    if (count > limit - position) {
      throw malformed(field, "has " + count + " entries in " + (limit - position) + " bytes");
    }
    return (int) count;
  }

  <T> List<T> sequenceOf(String field, Element<T> element) throws MalformedException {
    int count = quantity(field);
    List<T> elements = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      elements.add(element.read(this));
    }
    return elements;
  }

  /** The extension additions of a SEQUENCE that are present, by their index. */
  Map<Integer, CoerReader> extensions(int preamble, String field) throws MalformedException {
    if ((preamble & EXTENDED) == 0) {
      return Map.of();
    }
    Bytes bitmap = opaque(field);
    if (bitmap.length() < 2 || bitmap.u8(0) > 7) {
      throw malformed(field, "has a broken extension bitmap");
    }
    Map<Integer, CoerReader> additions = new HashMap<>();
    int bits = (bitmap.length() - 1) * Byte.SIZE - bitmap.u8(0);
    for (int i = 0; i < bits; i++) {
      if ((bitmap.u8(1 + i / Byte.SIZE) & (0x80 >> (i % Byte.SIZE))) != 0) {
        additions.put(i, open(field));
      }
    }
    return additions;
  }

  private long length(String field) throws MalformedException {
    int first = u8(field);
    if (first < 0x80) {
      return first;
    }
    if (first == 0x80 || first > 0x84) {
      throw malformed(field, "has a broken length");
    }
    return unsigned(first - 0x80, field);
  }

  private int integerSize(String field) throws MalformedException {
    int size = u8(field);
    if (size < 1 || size > Long.BYTES) {
      throw malformed(field, "is an integer of " + size + " bytes");
    }
    return size;
  }
}
