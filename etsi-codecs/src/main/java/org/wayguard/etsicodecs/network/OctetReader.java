package org.wayguard.etsicodecs.network;

import java.util.Optional;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;
import org.wayguard.api.network.MacAddress;

/** Reads the fields of one layer in order, and names the field at which the bytes run out. */
final class OctetReader {
  private final String layer;
  private final Bytes bytes;
  private int position;

  OctetReader(String layer, Bytes bytes) {
    this.layer = layer;
    this.bytes = bytes;
  }

  /** A big-endian number of up to 8 octets. */
  long number(String field, int octets) throws MalformedException {
    return bytes.unsigned(skip(field, octets), octets);
  }

  int u8(String field) throws MalformedException {
    return bytes.u8(skip(field, 1));
  }

  int u16(String field) throws MalformedException {
    return (int) number(field, 2);
  }

  int i32(String field) throws MalformedException {
    return (int) number(field, 4);
  }

  Optional<MacAddress> mac(String field) throws MalformedException {
    return Optional.of(new MacAddress(number(field, 6)));
  }

  Bytes take(String field, int octets) throws MalformedException {
    return bytes.slice(skip(field, octets), position);
  }

  /** Steps over a field, and gives the place where it began. */
  int skip(String field, int octets) throws MalformedException {
    if (octets > remaining()) {
      throw fault(
          field,
          "cut off at byte "
              + position
              + ": needs "
              + octets
              + " and has "
              + remaining()
              + " more");
    }
    position += octets;
    return position - octets;
  }

  /** Steps to the next multiple of {@code octets} from the layer's start. */
  void align(String field, int octets) throws MalformedException {
    skip(field, Math.floorMod(-position, octets));
  }

  int remaining() {
    return bytes.length() - position;
  }

  Bytes rest() {
    return bytes.slice(position);
  }

  MalformedException fault(String field, String problem) {
    return new MalformedException(layer, field, problem);
  }
}
