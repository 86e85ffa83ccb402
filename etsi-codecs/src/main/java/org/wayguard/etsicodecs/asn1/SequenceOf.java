package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;

/** {@code SEQUENCE (SIZE(size)) OF element}. */
public record SequenceOf<T>(IntegerType size, Type<T> element) implements Type<List<T>> {
  @Override
  public List<T> read(BitReader in) {
    return gather(size.readSize(in), i -> element.read(in));
  }

  @Override
  public void write(BitWriter out, List<T> value) {
    size.writeSize(out, value.size());
    for (int i = 0; i < value.size(); i++) {
      try {
        element.write(out, value.get(i));
      } catch (Violation e) {
        throw e.atIndex(i);
      }
    }
  }

  @Override
  public List<T> fromJer(Json json, int version) {
    List<Json> elements = json.elements();
    return gather(size.checkSize(elements.size()), i -> element.fromJer(elements.get(i), version));
  }

  @Override
  public void toJer(JsonGenerator out, List<T> value, int version) throws IOException {
    out.writeStartArray(value, size.checkSize(value.size()));
    for (int i = 0; i < value.size(); i++) {
      try {
        element.toJer(out, value.get(i), version);
      } catch (Violation e) {
        throw e.atIndex(i);
      }
    }
    out.writeEndArray();
  }

  @SuppressWarnings("unchecked") // The array holds nothing but T, and only List.of sees it.
  private List<T> gather(int count, IntFunction<T> source) {
    T[] values = (T[]) new Object[count];
    for (int i = 0; i < count; i++) {
      try {
        values[i] = source.apply(i);
      } catch (Violation e) {
        throw e.atIndex(i);
      }
    }
    return List.of(values);
  }
}
