package org.wayguard.replay;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.message.Message;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.time.ItsTime;

/** Tells a capture whose clock is off from senders whose clocks are. */
final class Clocks {
  /** Further senders are not looked at: these many settle whose clock it is. */
  private static final int MAX_SENDERS = 10_000;

  private static final int MAX_LISTED = 8;

  /** Offsets that differ by less than a CAM's lifetime are the same offset. */
  private static final double SAME_SECONDS = 2;

  /** A clock that shows a time before ITS time began has never been set. */
  private static final Instant ITS_EPOCH = ItsTime.ofMillis(0);

  private static final String RELATIVE = "Freshness was judged on relative time.";

  private final SortedMap<Long, Double> offsets = new TreeMap<>();

  /** Senders that were approved without an offset. */
  private final Set<Long> punctual = new HashSet<>();

  private Optional<Instant> unset = Optional.empty();

  void add(Judgement judgement, Message message) {
    Double offset = judgement.measures().get(Finding.CLOCK_OFFSET);
    if (offset == null) {
      if (judgement.verdict().equals(Optional.of(Verdict.APPROVED))
          && punctual.size() < MAX_SENDERS) {
        punctual.add(message.station());
      }
    } else if (judgement.time().isBefore(ITS_EPOCH)) {
      unset = unset.or(() -> Optional.of(judgement.time()));
    } else if (offsets.size() < MAX_SENDERS) {
      offsets.put(message.station(), offset);
    }
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    unset.ifPresent(
        time ->
            notes.add(
                "Clocks disagree: the capture starts in %d. %s"
                    .formatted(time.atOffset(ZoneOffset.UTC).getYear(), RELATIVE)));
    if (offsets.isEmpty()) {
      return notes;
    }
    List<Double> sorted = offsets.values().stream().sorted().toList();
    boolean shared =
        offsets.keySet().containsAll(punctual)
            && sorted.get(sorted.size() - 1) - sorted.get(0) < SAME_SECONDS;
    if (shared && unset.isEmpty()) {
      notes.add(
          "Clocks disagree: every sender's is %s the capture's. %s"
              .formatted(direction(sorted.get(sorted.size() / 2)), RELATIVE));
    } else {
      notes.add(
          "Steady offsets from the capture's clock, allowed for in freshness: "
              + largestOffsets()
              + ".");
    }
    return notes;
  }

  private String largestOffsets() {
    String listed =
        offsets.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
            .limit(MAX_LISTED)
            .map(
                entry -> "station " + entry.getKey() + " " + Words.signedDuration(entry.getValue()))
            .collect(Collectors.joining(", "));
    int rest = offsets.size() - MAX_LISTED;
    return listed + (rest > 0 ? ", and " + Words.number(rest) + " more" : "");
  }

  private static String direction(double offset) {
    return Words.duration(offset) + (offset > 0 ? " ahead of" : " behind");
  }
}
