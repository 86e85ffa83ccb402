package org.wayguard.etsicodecs.asn1;

import java.util.Optional;
import java.util.function.Function;

/** One run through a {@link Layout}, for any purpose but reading UPER. */
interface Pass<T> {
  <V> V required(String name, Type<V> type, Function<T, V> getter);

  <V> Optional<V> optional(String name, Type<V> type, Function<T, Optional<V>> getter);
}
