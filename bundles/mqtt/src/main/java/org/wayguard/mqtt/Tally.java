package org.wayguard.mqtt;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.wayguard.api.data.Fields;
import org.wayguard.tables.Values;

/** Totals since the start, one for each thing that can become of a message. */
final class Tally<E extends Enum<E>> {
  private final Map<E, LongAdder> totals;

  Tally(Class<E> fates) {
    totals = new EnumMap<>(fates);
    EnumSet.allOf(fates).forEach(fate -> totals.put(fate, new LongAdder()));
  }

  void count(E fate) {
    requireNonNull(totals.get(fate)).increment();
  }

  long of(E fate) {
    return requireNonNull(totals.get(fate)).sum();
  }

  Fields fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    totals.forEach((fate, total) -> fields.put(Values.code(fate), total.sum()));
    return Fields.NONE.and(fields);
  }
}
