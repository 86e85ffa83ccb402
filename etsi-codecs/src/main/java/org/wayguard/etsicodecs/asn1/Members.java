package org.wayguard.etsicodecs.asn1;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Layout} calls for each member, with its name, its type and its getter. The answer
 * is the value that was read, or that is being written.
 *
 * <p>Reading UPER is the hot path. It is done here, in a final class and without boxing, so that it
 * compiles to straight code however much the other passes are used.
 */
public final class Members<T> {
  private final @Nullable BitReader in;
  private final @Nullable Pass<T> pass;

  /** The presence bits that are still to be used, the next one highest. */
  private long presence;

  Members(BitReader in, long presence) {
    this.in = in;
    this.pass = null;
    this.presence = presence;
  }

  Members(Pass<T> pass) {
    this.in = null;
    this.pass = pass;
  }

  /** A member that is always there. */
  public <V> V required(String name, Type<V> type, Function<T, V> getter) {
    return in == null ? pass().required(name, type, getter) : read(in, name, type);
  }

  /** An {@code OPTIONAL} member. */
  public <V> Optional<V> optional(String name, Type<V> type, Function<T, Optional<V>> getter) {
    if (in == null) {
      return pass().optional(name, type, getter);
    }
    return nextIsPresent() ? Optional.of(read(in, name, type)) : Optional.empty();
  }

  /** An {@code OPTIONAL} member that also counts as absent when only a later release knows it. */
  @SuppressWarnings("OptionalMapToOptional") // The outer one is presence, the inner the value.
  public <V> Optional<V> optionalIfKnown(
      String name, Type<Optional<V>> type, Function<T, Optional<V>> getter) {
    if (in == null) {
      return pass().optional(name, type, v -> getter.apply(v).map(Optional::of)).flatMap(v -> v);
    }
    return nextIsPresent() ? read(in, name, type) : Optional.empty();
  }

  /** A number whose range fits an {@code int}. */
  public int integer(String name, IntegerType type, ToLongFunction<T> getter) {
    return (int) longInteger(name, type, getter);
  }

  /** A number whose range needs a {@code long}. */
  public long longInteger(String name, IntegerType type, ToLongFunction<T> getter) {
    return in == null
        ? pass().required(name, type, getter::applyAsLong)
        : readNumber(in, name, type);
  }

  /** An {@code OPTIONAL} number whose range fits an {@code int}. */
  public OptionalInt optionalInteger(
      String name, IntegerType type, Function<T, OptionalInt> getter) {
    if (in == null) {
      return pass()
          .optional(name, type, v -> getter.apply(v).stream().asLongStream().boxed().findAny())
          .map(number -> OptionalInt.of(number.intValue()))
          .orElse(OptionalInt.empty());
    }
    return nextIsPresent() ? OptionalInt.of((int) readNumber(in, name, type)) : OptionalInt.empty();
  }

  /** An {@code OPTIONAL} number whose range needs a {@code long}, or is extensible. */
  public OptionalLong optionalLong(
      String name, IntegerType type, Function<T, OptionalLong> getter) {
    if (in == null) {
      return pass()
          .optional(name, type, v -> boxed(getter.apply(v)))
          .map(OptionalLong::of)
          .orElse(OptionalLong.empty());
    }
    return nextIsPresent() ? OptionalLong.of(readNumber(in, name, type)) : OptionalLong.empty();
  }

  /**
   * A number with a {@code DEFAULT}, which is left out of both encodings when it has that value.
   */
  public int integerOr(int standard, String name, IntegerType type, ToIntFunction<T> getter) {
    return optionalInteger(
            name,
            type,
            v ->
                getter.applyAsInt(v) == standard
                    ? OptionalInt.empty()
                    : OptionalInt.of(getter.applyAsInt(v)))
        .orElse(standard);
  }

  private Pass<T> pass() {
    return requireNonNull(pass);
  }

  private boolean nextIsPresent() {
    boolean present = presence < 0;
    presence <<= 1;
    return present;
  }

  private static <V> V read(BitReader in, String name, Type<V> type) {
    try {
      return type.read(in);
    } catch (Violation e) {
      throw e.within(name);
    }
  }

  private static long readNumber(BitReader in, String name, IntegerType type) {
    try {
      return type.readUnboxed(in);
    } catch (Violation e) {
      throw e.within(name);
    }
  }

  private static Optional<Long> boxed(OptionalLong number) {
    return number.isPresent() ? Optional.of(number.getAsLong()) : Optional.empty();
  }
}
