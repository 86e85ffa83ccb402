package org.wayguard.canbus;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.dbc.mapping.Plan;
import org.wayguard.dbc.mapping.TrackMessage;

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

  private final Map<Integer, Slot> slots = new ConcurrentSkipListMap<>();

  Radar(Plan plan, Network network) throws BadInputException {
    for (TrackMessage layout : TrackMessage.all(plan, network.files())) {
      network.listen(
          layout.message(),
          (data, nanos) -> layout.read(data).ifPresent(word -> hear(word, nanos)));
    }
  }

  /** By id; absent if no track message at all has come at or after a monotonic time. */
  Optional<List<RadarTrack>> since(long nanos) {
    List<Slot> fresh = slots.values().stream().filter(slot -> slot.nanos() - nanos >= 0).toList();
    return fresh.isEmpty()
        ? Optional.empty()
        : Optional.of(fresh.stream().flatMap(slot -> slot.track().stream()).toList());
  }

  private void hear(TrackMessage.Word word, long nanos) {
    if (slots.put(word.id(), new Slot(word.track(), nanos)) == null && slots.size() > MAX_SLOTS) {
      slots.entrySet().stream()
          .min(Comparator.comparingLong(entry -> entry.getValue().nanos() - nanos))
          .ifPresent(oldest -> slots.remove(oldest.getKey()));
    }
  }
}
