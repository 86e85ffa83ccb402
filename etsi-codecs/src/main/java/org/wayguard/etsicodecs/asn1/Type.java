package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/**
 * An ASN.1 type whose values are {@code T}. Each method throws a {@link Violation} for a value or
 * an encoding that the type does not allow.
 *
 * <p>Types are records held in constants: the JIT trusts their fields, and so folds their bounds
 * into the code that reads them.
 */
public interface Type<T> {
  /** Reads UPER. */
  T read(BitReader in);

  /** Writes UPER. */
  void write(BitWriter out, T value);

  /** Reads JER, by the schema of a protocol version. */
  T fromJer(Json json, int version);

  /** Writes JER, by the schema of a protocol version. */
  void toJer(JsonGenerator out, T value, int version) throws IOException;
}
