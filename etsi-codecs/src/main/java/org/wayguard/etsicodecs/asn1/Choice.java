package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code CHOICE} with an extension marker at its end; see {@link LaterRelease}. */
public record Choice<T>(List<Arm<? extends T>> arms, IntegerType index)
    implements Type<Optional<T>> {

  /** An alternative, which the class of its values tells from the others. */
  public record Arm<V>(String name, Class<V> kind, Type<V> type) {
    private void write(BitWriter out, Object value) {
      try {
        type.write(out, kind.cast(value));
      } catch (Violation e) {
        throw e.within(name);
      }
    }

    private void toJer(JsonGenerator out, Object value, int version) throws IOException {
      out.writeStartObject();
      out.writeFieldName(name);
      try {
        type.toJer(out, kind.cast(value), version);
      } catch (Violation e) {
        throw e.within(name);
      }
      out.writeEndObject();
    }
  }

  public static <T> Choice<T> extensible(List<Arm<? extends T>> arms) {
    return new Choice<>(List.copyOf(arms), IntegerType.range(0, arms.size() - 1));
  }

  @Override
  public Optional<T> read(BitReader in) {
    if (in.bit()) {
      in.extensionIndex();
      in.skipOpenType();
      return Optional.empty();
    }
    Arm<? extends T> arm = arms.get((int) index.readUnboxed(in));
    try {
      return Optional.of(arm.type().read(in));
    } catch (Violation e) {
      throw e.within(arm.name());
    }
  }

  @Override
  public void write(BitWriter out, Optional<T> value) {
    T chosen = value.orElseThrow(LaterRelease::unwritable);
    int found = indexOf(chosen);
    out.bit(false);
    index.write(out, (long) found);
    arms.get(found).write(out, chosen);
  }

  @Override
  public Optional<T> fromJer(Json json, int version) {
    List<String> names = arms.stream().map(Arm::name).toList();
    Set<String> given = LaterRelease.refuseNull(json).namesAmong(names);
    if (given.size() != 1) {
      throw new Violation("expected exactly one of " + String.join(", ", names));
    }
    Arm<? extends T> arm = arms.get(names.indexOf(given.iterator().next()));
    return Optional.of(json.member(arm.name(), arm.type(), version));
  }

  @Override
  public void toJer(JsonGenerator out, Optional<T> value, int version) throws IOException {
    if (value.isPresent()) {
      arms.get(indexOf(value.get())).toJer(out, value.get(), version);
    } else {
      out.writeNull();
    }
  }

  private int indexOf(T value) {
    int found = 0;
    while (!arms.get(found).kind().isInstance(value)) {
      found++;
    }
    return found;
  }
}
