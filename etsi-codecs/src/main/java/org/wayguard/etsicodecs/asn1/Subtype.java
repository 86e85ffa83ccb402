package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** The type of one kind of {@code T}, which the header of a message has already picked. */
public record Subtype<T, S extends T>(Class<S> kind, Type<S> type) implements Type<T> {
  @Override
  public T read(BitReader in) {
    return type.read(in);
  }

  @Override
  public void write(BitWriter out, T value) {
    type.write(out, narrow(value));
  }

  @Override
  public T fromJer(Json json, int version) {
    return type.fromJer(json, version);
  }

  @Override
  public void toJer(JsonGenerator out, T value, int version) throws IOException {
    type.toJer(out, narrow(value), version);
  }

  private S narrow(T value) {
    if (!kind.isInstance(value)) {
      throw new Violation(
          "the header calls for a "
              + kind.getSimpleName()
              + ", not a "
              + value.getClass().getSimpleName());
    }
    return kind.cast(value);
  }
}
