package org.wayguard.etsicodecs.asn1;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** {@code SEQUENCE}. Whatever follows its extension marker on the wire is stepped over. */
public record Sequence<T>(Layout<T> layout, boolean hasMarker, List<String> names, int optionals)
    implements Type<T> {
  /** A sequence without an extension marker. */
  public static <T> Sequence<T> of(Layout<T> layout) {
    return survey(layout, false);
  }

  /** A sequence that ends in an extension marker. */
  public static <T> Sequence<T> extensible(Layout<T> layout) {
    return survey(layout, true);
  }

  /** A sequence that gained its extension marker in protocol version 2. */
  public static <T> Type<T> extensibleInVersion2(Layout<T> layout) {
    return new ByVersion<>(of(layout), extensible(layout));
  }

  private static <T> Sequence<T> survey(Layout<T> layout, boolean hasMarker) {
    Survey<T> survey = new Survey<>();
    layout.build(new Members<>(survey));
    return new Sequence<>(layout, hasMarker, List.copyOf(survey.names), survey.optionals);
  }

  @Override
  public T read(BitReader in) {
    boolean extended = hasMarker && in.bit();
    long presence = optionals == 0 ? 0 : in.bits(optionals) << (Long.SIZE - optionals);
    T value = layout.build(new Members<>(in, presence));
    if (extended) {
      in.skipAdditions();
    }
    return value;
  }

  @Override
  public void write(BitWriter out, T value) {
    if (hasMarker) {
      out.bit(false);
    }
    run(
        new Writing<>(value) {
          private int presenceBit = out.reserve(optionals);

          @Override
          void announce(boolean present) {
            if (present) {
              out.set(presenceBit);
            }
            presenceBit++;
          }

          @Override
          <V> void write(String name, Type<V> type, V member) {
            type.write(out, member);
          }
        });
  }

  @Override
  public T fromJer(Json json, int version) {
    Set<String> given = json.namesAmong(names);
    return run(
        new Pass<>() {
          @Override
          public <V> V required(String name, Type<V> type, Function<T, V> getter) {
            return json.member(name, type, version);
          }

          @Override
          public <V> Optional<V> optional(
              String name, Type<V> type, Function<T, Optional<V>> getter) {
            return given.contains(name)
                ? Optional.of(json.member(name, type, version))
                : Optional.empty();
          }
        });
  }

  @Override
  public void toJer(JsonGenerator out, T value, int version) throws IOException {
    out.writeStartObject();
    run(
        new Writing<>(value) {
          @Override
          <V> void write(String name, Type<V> type, V member) throws IOException {
            out.writeFieldName(name);
            type.toJer(out, member, version);
          }
        });
    out.writeEndObject();
  }

  private T run(Pass<T> pass) {
    return layout.build(new Members<>(pass));
  }
}
