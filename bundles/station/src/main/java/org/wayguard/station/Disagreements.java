package org.wayguard.station;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.check.Reason;
import org.wayguard.api.message.Message;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.swap.ShadowReport;

/** Names the first way, in the order of the layers, in which two results for one arrival differ. */
final class Disagreements {
  private record Aspect(String name, Function<Judgement, String> value) {}

  private static final List<Aspect> ASPECTS =
      List.of(
          new Aspect("type", judgement -> code(Optional.of(judgement.type()))),
          new Aspect(
              "signature", judgement -> code(Optional.of(judgement.authentication().signature()))),
          new Aspect("certificate", judgement -> code(judgement.authentication().certificate())),
          new Aspect("verdict", judgement -> code(judgement.verdict())),
          new Aspect(
              "reasons",
              judgement -> judgement.reasons().stream().map(Reason::code).toList().toString()));

  private Disagreements() {}

  static Optional<ShadowReport.Disagreement> between(Passage deciding, Passage candidate) {
    Optional<Judgement> first = deciding.judgement();
    Optional<Judgement> second = candidate.judgement();
    Optional<String> kind =
        first.isPresent() && second.isPresent()
            ? kind(first.get(), second.get())
            : Optional.empty();
    if (kind.isPresent()) {
      return Optional.of(
          at(deciding, kind.get(), details(first.get()) + " -> " + details(second.get())));
    } else if (!deciding.bulletins().equals(candidate.bulletins())) {
      return Optional.of(
          at(deciding, "bulletins", deciding.bulletins() + " -> " + candidate.bulletins()));
    }
    return Optional.empty();
  }

  private static Optional<String> kind(Judgement deciding, Judgement candidate) {
    for (Aspect aspect : ASPECTS) {
      String was = aspect.value().apply(deciding);
      String is = aspect.value().apply(candidate);
      if (!was.equals(is)) {
        return Optional.of(aspect.name() + " " + was + " -> " + is);
      }
    }
    return deciding.message().equals(candidate.message())
        ? Optional.empty()
        : Optional.of("content");
  }

  private static ShadowReport.Disagreement at(Passage passage, String kind, String detail) {
    return new ShadowReport.Disagreement(
        passage.judgement().stream().mapToLong(Judgement::sequence).findFirst(),
        passage.arrival().time(),
        passage.judgement().flatMap(Judgement::message).stream()
            .mapToLong(Message::station)
            .findFirst(),
        kind,
        detail);
  }

  private static String details(Judgement judgement) {
    return Stream.concat(
            judgement.reception().fault().map(Object::toString).stream(),
            judgement.reasons().stream().map(Reason::detail))
        .collect(Collectors.joining("; ", "[", "]"));
  }

  private static String code(Optional<? extends Enum<?>> value) {
    return value
        .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .orElse("null");
  }
}
