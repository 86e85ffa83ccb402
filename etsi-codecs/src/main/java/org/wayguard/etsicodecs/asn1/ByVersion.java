package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** A type that changed between protocol versions 1 and 2. */
public record ByVersion<T>(Type<T> version1, Type<T> version2) implements Type<T> {
  @Override
  public T read(BitReader in) {
    // A call for each version, so that each sees one constant type.
    return in.version() == 1 ? version1.read(in) : version2.read(in);
  }

  @Override
  public void write(BitWriter out, T value) {
    pick(out.version()).write(out, value);
  }

  @Override
  public T fromJer(Json json, int version) {
    return pick(version).fromJer(json, version);
  }

  @Override
  public void toJer(JsonGenerator out, T value, int version) throws IOException {
    pick(version).toJer(out, value, version);
  }

  private Type<T> pick(int version) {
    return version == 1 ? version1 : version2;
  }
}
