package org.wayguard.messaging;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.wayguard.api.data.Fields;
import org.wayguard.api.live.StationThread;
import org.wayguard.api.message.Message;
import org.wayguard.api.message.MessageCodec;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.NetworkCodec;
import org.wayguard.api.station.Parts;
import org.wayguard.api.time.Clock;

/** What all layers of one station share. */
record Context(
    Clock clock,
    StationThread thread,
    Parts parts,
    Supplier<MessagingSettings> current,
    RandomGenerator random,
    AtomicLongArray counts) {

  Context(
      Clock clock,
      StationThread thread,
      Parts parts,
      Supplier<MessagingSettings> current,
      RandomGenerator random) {
    this(clock, thread, parts, current, random, new AtomicLongArray(Count.values().length));
  }

  MessagingSettings settings() {
    return current.get();
  }

  StationType stationType() {
    return StationType.valueOf(settings().stationType().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  NetworkCodec network() {
    return parts.require(NetworkCodec.class);
  }

  MessageCodec.Encoded encode(Message message) {
    return parts.require(MessageCodec.class).encode(message);
  }

  /** Any thread may call it. */
  @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
  void count(Count what) {
    counts.incrementAndGet(what.ordinal());
  }

  /** The counts, in their groups. */
  Map<String, Fields> totals() {
    Map<String, Fields> groups = new LinkedHashMap<>();
    Count[] all = Count.values();
    for (int i = 0; i < all.length; i++) {
      groups.merge(all[i].group, Fields.of(all[i].key, counts.get(i)), Fields::and);
    }
    return groups;
  }
}
