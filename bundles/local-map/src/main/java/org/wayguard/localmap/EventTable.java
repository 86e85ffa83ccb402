package org.wayguard.localmap;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayguard.api.check.Sender;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Denm;
import org.wayguard.api.security.CertificateId;

/**
 * The events of ETSI EN 302 637-3. Anyone can write any action id into a DENM, so each sender has
 * its own row for one, and can update or cancel that row alone. Only a negation reaches into the
 * rows of others, and only into those that are no better than itself.
 */
final class EventTable {
  /**
   * An ended event is remembered for a default validity, so that a late version cannot revive it.
   */
  private static final Duration MEMORY = Duration.ofMinutes(10);

  private record Key(ActionId action, Sender sender) {
    static Key of(MapEntry<Denm> entry) {
      return new Key(entry.message().action(), entry.sender());
    }
  }

  private record Event(MapEntry<Denm> entry, boolean ended, Instant keptUntil) {
    boolean kept(Instant now) {
      return Lifetime.covers(entry.received(), keptUntil, now);
    }

    boolean active(Instant now) {
      return !ended && Lifetime.covers(entry, now);
    }
  }

  /** The longest unchanged first. */
  private final Map<Key, Event> events = new LinkedHashMap<>();

  /** Takes a DENM, and tells how many events were forgotten to keep the bound. */
  int hear(MapEntry<Denm> next, int bound) {
    Key key = Key.of(next);
    Instant now = next.received();
    Optional<Event> old = Optional.ofNullable(events.get(key)).filter(event -> event.kept(now));
    if (old.isPresent() && !supersedes(next, old.get().entry())) {
      return 0;
    }
    Instant keptUntil =
        Collections.max(
            List.of(now.plus(MEMORY), next.expiry(), old.map(Event::keptUntil).orElse(now)));
    boolean ended =
        next.message().termination().isPresent()
            || events.values().stream().anyMatch(event -> negates(event.entry(), next));
    events.replaceAll(
        (any, event) ->
            negates(next, event.entry())
                ? new Event(event.entry(), true, event.keptUntil())
                : event);
    events.remove(key);
    events.put(key, new Event(next, ended, keptUntil));
    int evicted = 0;
    for (; events.size() > bound; evicted++) {
      events.remove(Key.of(leastNeeded(now).entry()));
    }
    return evicted;
  }

  private static boolean supersedes(MapEntry<Denm> next, MapEntry<Denm> old) {
    if (Grade.of(next) != Grade.of(old)) {
      return Grade.of(next).atLeast(Grade.of(old));
    }
    int order = next.message().referenceTime().compareTo(old.message().referenceTime());
    return order > 0
        || (order == 0
            && next.message().termination().isPresent()
            && old.message().termination().isEmpty());
  }

  /** A negation may carry the very reference time of the version that it denies. */
  private static boolean negates(MapEntry<Denm> negation, MapEntry<Denm> event) {
    return negation.message().action().equals(event.message().action())
        && negation.message().termination().equals(Optional.of(Denm.Termination.NEGATION))
        && Grade.of(negation).atLeast(Grade.of(event))
        && !event.message().referenceTime().isAfter(negation.message().referenceTime());
  }

  /**
   * The worst grade; then the signer with most events, so that a flood displaces itself; then one
   * that is over; then the oldest.
   */
  private Event leastNeeded(Instant now) {
    Map<Optional<CertificateId>, Long> shares =
        events.keySet().stream()
            .collect(Collectors.groupingBy(key -> key.sender().signer(), Collectors.counting()));
    return Collections.max(
        events.values(),
        Comparator.comparing((Event event) -> Grade.of(event.entry()))
            .thenComparingLong(event -> shares.getOrDefault(event.entry().sender().signer(), 0L))
            .thenComparing(event -> !event.active(now)));
  }

  List<MapEntry<Denm>> events(Grade worst, Instant now) {
    return events.values().stream()
        .filter(event -> event.active(now))
        .map(Event::entry)
        .filter(entry -> Grade.of(entry).atLeast(worst))
        .toList();
  }

  void sweep(Instant now) {
    events.values().removeIf(event -> !event.kept(now));
  }

  /** A row for each event: its entry, whether it has ended, and until when it is kept. */
  List<List<?>> rows() {
    return events.values().stream()
        .<List<?>>map(event -> List.of(event.entry(), event.ended(), event.keptUntil()))
        .toList();
  }

  @SuppressWarnings("unchecked") // The handover's version vouches for the layout of rows().
  void restore(List<?> row) {
    MapEntry<Denm> entry = (MapEntry<Denm>) row.get(0);
    events.put(Key.of(entry), new Event(entry, (Boolean) row.get(1), (Instant) row.get(2)));
  }
}
