package org.wayguard.etsicodecs.asn1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;

/** A pass that takes each member from a record and writes those that are present. */
abstract class Writing<T> implements Pass<T> {
  private final T record;

  Writing(T record) {
    this.record = record;
  }

  abstract <V> void write(String name, Type<V> type, V value) throws IOException;

  /** Hears of each optional member in turn, before it is written. */
  void announce(boolean present) {}

  @Override
  public final <V> V required(String name, Type<V> type, Function<T, V> getter) {
    V value = getter.apply(record);
    writeMember(name, type, value);
    return value;
  }

  @Override
  public final <V> Optional<V> optional(
      String name, Type<V> type, Function<T, Optional<V>> getter) {
    Optional<V> value = getter.apply(record);
    announce(value.isPresent());
    value.ifPresent(present -> writeMember(name, type, present));
    return value;
  }

  private <V> void writeMember(String name, Type<V> type, V value) {
    try {
      write(name, type, value);
    } catch (Violation e) {
      throw e.within(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
