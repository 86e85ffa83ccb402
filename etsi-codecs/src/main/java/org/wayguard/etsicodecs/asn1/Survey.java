package org.wayguard.etsicodecs.asn1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs a layout once without a value, to learn its members' names and how many are optional. */
final class Survey<T> implements Pass<T> {
  final List<String> names = new ArrayList<>();
  int optionals;

  /** Answers with a stand-in that a record's constructor can unbox or copy. */
  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The record that is built is thrown away unseen.
  public <V> V required(String name, Type<V> type, Function<T, V> getter) {
    names.add(name);
    Object standIn = null;
    if (type instanceof IntegerType) {
      standIn = 0L;
    } else if (type instanceof BooleanType) {
      standIn = false;
    } else if (type instanceof SequenceOf || type instanceof BitString) {
      standIn = List.of();
    }
    return (V) standIn;
  }

  @Override
  public <V> Optional<V> optional(String name, Type<V> type, Function<T, Optional<V>> getter) {
    names.add(name);
    optionals++;
    return Optional.empty();
  }
}
