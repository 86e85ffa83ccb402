package org.wayguard.simulator.demo;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Verdict;
import org.wayguard.api.station.Judgement;
import org.wayguard.tables.Values;

/** Counts the verdicts on some messages. */
final class Tally {
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Set<Long> senders = new HashSet<>();
  private int messages;
  private int trusted;
  private int unconfirmed;
  private Optional<Judgement> firstErroneous = Optional.empty();

  static boolean isFrom(Judgement judgement, long station) {
    return judgement.message().filter(message -> message.station() == station).isPresent();
  }

  void add(Judgement judgement) {
    messages++;
    judgement.message().ifPresent(message -> senders.add(message.station()));
    judgement.verdict().ifPresent(verdict -> verdicts.merge(verdict, 1, Integer::sum));
    if (judgement.authentication().trusted()) {
      trusted++;
    }
    if (judgement.reasons().stream().anyMatch(reason -> reason.code().equals("unconfirmed"))) {
      unconfirmed++;
    }
    if (firstErroneous.isEmpty() && count(Verdict.ERRONEOUS) > 0) {
      firstErroneous = Optional.of(judgement);
    }
  }

  int messages() {
    return messages;
  }

  int senders() {
    return senders.size();
  }

  /** Those with a valid signature and a trusted certificate. */
  int trusted() {
    return trusted;
  }

  int count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  boolean flagged() {
    return firstErroneous.isPresent();
  }

  /** Whether all were marked as unconfirmed, on which no warning acts. */
  boolean neverConfirmed() {
    return unconfirmed == messages;
  }

  /** Whether some were approved, and none was erroneous. */
  boolean passed() {
    return count(Verdict.APPROVED) > 0 && !flagged();
  }

  /** The reasons for the first erroneous verdict. */
  String reasons() {
    return firstErroneous.stream()
        .flatMap(judgement -> judgement.reasons().stream())
        .map(Reason::code)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Such as "40 approved, 4 neutral, 0 erroneous". */
  String verdicts() {
    return Stream.of(Verdict.APPROVED, Verdict.NEUTRAL, Verdict.ERRONEOUS)
            .map(verdict -> count(verdict) + " " + Values.code(verdict))
            .collect(Collectors.joining(", "))
        + (flagged() ? " (" + reasons() + ")" : "");
  }
}
