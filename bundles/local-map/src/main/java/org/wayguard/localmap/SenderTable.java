package org.wayguard.localmap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Sender;
import org.wayguard.api.map.MapEntry;
import org.wayguard.api.map.SenderHistory;
import org.wayguard.api.message.Cam;
import org.wayguard.recency.RecencyTable;

/** Each sender's history and newest CAMs. At the bound the longest silent goes, untrusted first. */
final class SenderTable {
  private static final Duration MEMORY = Duration.ofMinutes(1);

  /** More codes than the stages have; further ones are not noted. */
  private static final int MAX_REASONS = 64;

  /**
   * What is known of one sender.
   *
   * @param cams the newest CAM, preceded by each older one that is of a better grade
   */
  private record Known(SenderHistory history, List<MapEntry<Cam>> cams) {
    boolean remembered(Instant now) {
      return Lifetime.covers(history.lastHeard(), history.lastHeard().plus(MEMORY), now);
    }

    Optional<MapEntry<Cam>> newest(Grade worst, Instant now) {
      for (int i = cams.size() - 1; i >= 0; i--) {
        if (Grade.of(cams.get(i)).atLeast(worst) && Lifetime.covers(cams.get(i), now)) {
          return Optional.of(cams.get(i));
        }
      }
      return Optional.empty();
    }
  }

  private final RecencyTable<Sender, Known> senders = new RecencyTable<>();

  /**
   * Notes a message of a sender.
   *
   * @param cam the same entry, if it is a CAM
   * @return how many senders were forgotten to keep the bound
   */
  int hear(MapEntry<?> entry, Optional<MapEntry<Cam>> cam, int bound) {
    Sender sender = entry.sender();
    Instant now = entry.received();
    Known known =
        senders
            .get(sender)
            .filter(old -> old.remembered(now))
            .orElseGet(() -> new Known(new SenderHistory(now, now, Map.of()), List.of()));
    return senders.put(
        sender,
        new Known(
            noting(known.history(), entry),
            cam.map(next -> adding(known.cams(), next)).orElse(known.cams())),
        Grade.of(entry) == Grade.TRUSTED || senders.trusts(sender),
        bound);
  }

  private static SenderHistory noting(SenderHistory history, MapEntry<?> entry) {
    Map<String, Instant> reasons = history.reasons();
    if (!entry.reasons().isEmpty()) {
      reasons = new HashMap<>(reasons);
      for (Reason reason : entry.reasons()) {
        if (reasons.size() < MAX_REASONS || reasons.containsKey(reason.code())) {
          reasons.put(reason.code(), entry.received());
        }
      }
    }
    return new SenderHistory(history.firstHeard(), entry.received(), reasons);
  }

  private static List<MapEntry<Cam>> adding(List<MapEntry<Cam>> cams, MapEntry<Cam> next) {
    Grade grade = Grade.of(next);
    List<MapEntry<Cam>> kept = new ArrayList<>();
    for (MapEntry<Cam> old : cams) {
      if (!grade.atLeast(Grade.of(old))) {
        kept.add(old);
      } else if (Grade.of(old) == grade && grade != Grade.ERRONEOUS && overtook(old, next)) {
        return cams;
      }
    }
    kept.add(next);
    return List.copyOf(kept);
  }

  private static boolean overtook(MapEntry<Cam> first, MapEntry<Cam> second) {
    return Lifetime.covers(first, second.received())
        && first
            .message()
            .time()
            .flatMap(time -> second.message().time().filter(time::isAfter))
            .isPresent();
  }

  Optional<SenderHistory> history(Sender sender) {
    return senders.get(sender).map(Known::history);
  }

  Optional<MapEntry<Cam>> vehicle(Sender sender, Grade worst, Instant now) {
    return senders.get(sender).flatMap(known -> known.newest(worst, now));
  }

  List<MapEntry<Cam>> vehicles(Grade worst, Instant now) {
    List<MapEntry<Cam>> found = new ArrayList<>();
    senders.values().forEach(known -> known.newest(worst, now).ifPresent(found::add));
    return Collections.unmodifiableList(found);
  }

  void sweep(Instant now) {
    senders.removeIf(known -> !known.remembered(now));
  }

  /** A row for each sender: whether it is trusted, the sender, its history and its CAMs. */
  List<List<?>> rows() {
    List<List<?>> rows = new ArrayList<>();
    for (Map<Sender, Known> part : senders.snapshot()) {
      part.forEach(
          (sender, known) ->
              rows.add(List.of(senders.trusts(sender), sender, known.history(), known.cams())));
    }
    return List.copyOf(rows);
  }

  @SuppressWarnings("unchecked") // The handover's version vouches for the layout of rows().
  void restore(List<?> row) {
    senders.put(
        (Sender) row.get(1),
        new Known((SenderHistory) row.get(2), (List<MapEntry<Cam>>) row.get(3)),
        (Boolean) row.get(0),
        Integer.MAX_VALUE);
  }
}
