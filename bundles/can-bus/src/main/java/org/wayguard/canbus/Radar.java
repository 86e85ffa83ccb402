package org.wayguard.canbus;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentSkipListMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.Signal;

/**
 * The tracks of a radar that reports each one in a message of its own, or under an id of its own.
 */
final class Radar {
  /**
   * Automotive radars follow at most 256 objects. Beyond this, the longest unheard one gives way.
   */
  private static final int MAX_SLOTS = 1024;

  /** The latest word on one track, which may be that there is none. */
  private record Slot(Optional<RadarTrack> track, long nanos) {}

  private record Layout(
      int messageId,
      Optional<Signal> id,
      Term range,
      Optional<Term> left,
      Optional<Term> rangeRate,
      List<Condition> valid) {}

  private final Map<Integer, Slot> slots = new ConcurrentSkipListMap<>();

  Radar(Plan plan, Network network) throws BadInputException {
    if (plan.list("radarMessages").isEmpty() != plan.text("radarRange").isEmpty()) {
      throw new BadInputException("can.radarMessages and can.radarRange must be set together");
    }
    for (List<DbcMessage> span : plan.each("radarMessages", item -> messages(item, network))) {
      for (DbcMessage message : span) {
        boolean end = message.equals(span.get(0)) || message.equals(span.get(span.size() - 1));
        // Some radars put a second kind of message between those that hold the ranges.
        if (end || hasRange(message, plan)) {
          Layout layout = layout(message, plan);
          network.listen(message, (data, nanos) -> hear(layout, data, nanos));
        }
      }
    }
  }

  /** By id; absent if no track message at all has come at or after a monotonic time. */
  Optional<List<RadarTrack>> since(long nanos) {
    List<Slot> fresh = slots.values().stream().filter(slot -> slot.nanos() - nanos >= 0).toList();
    return fresh.isEmpty()
        ? Optional.empty()
        : Optional.of(fresh.stream().flatMap(slot -> slot.track().stream()).toList());
  }

  private static List<DbcMessage> messages(String item, Network network) throws BadInputException {
    String[] ends = item.split("\\s*\\.\\.\\s*", 2);
    return network.between(network.message(ends[0]), network.message(ends[ends.length - 1]));
  }

  private static boolean hasRange(DbcMessage message, Plan plan) throws BadInputException {
    String name = Term.signalOf(plan.text("radarRange"));
    return message.signals().stream().anyMatch(signal -> signal.name().equals(name));
  }

  private static Layout layout(DbcMessage message, Plan plan) throws BadInputException {
    return new Layout(
        message.id(),
        plan.one("radarId", message::signal),
        plan.one("radarRange", text -> Term.parse(text, message, Quantity.DISTANCE)).orElseThrow(),
        plan.one("radarLeft", text -> Term.parse(text, message, Quantity.DISTANCE)),
        plan.one("radarRangeRate", text -> Term.parse(text, message, Quantity.SPEED)),
        plan.each("radarValid", text -> Condition.parse(text, message)));
  }

  private void hear(Layout layout, Bytes data, long nanos) {
    OptionalDouble number =
        layout.id().map(signal -> signal.read(data)).orElse(OptionalDouble.of(layout.messageId()));
    if (number.isEmpty() || !layout.range().isIn(data)) {
      return;
    }
    int id = (int) number.getAsDouble();
    OptionalDouble range = layout.range().read(data);
    Optional<RadarTrack> track =
        range.isPresent() && layout.valid().stream().allMatch(condition -> condition.holds(data))
            ? Optional.of(
                new RadarTrack(
                    id,
                    range.getAsDouble(),
                    read(layout.left(), data),
                    read(layout.rangeRate(), data)))
            : Optional.empty();
    if (slots.put(id, new Slot(track, nanos)) == null && slots.size() > MAX_SLOTS) {
      slots.entrySet().stream()
          .min(Comparator.comparingLong(entry -> entry.getValue().nanos() - nanos))
          .ifPresent(oldest -> slots.remove(oldest.getKey()));
    }
  }

  private static OptionalDouble read(Optional<Term> term, Bytes data) {
    return term.map(it -> it.read(data)).orElse(OptionalDouble.empty());
  }
}
