package org.wayguard.gnss;

import java.time.Instant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.wayguard.gnss.Sentence.Kind;

/**
 * Joins sentences into one fix for each instant. An epoch ends when a position with another time
 * comes.
 *
 * <p>VTG and GSA carry no time. Where they stand between two epochs, they go with the one whose own
 * speed or HDOP they repeat. Until that tells, they go with the later one if the log started with
 * them, and else with the earlier.
 */
final class Epochs {
  /** Seconds; fast receivers send GSA only once a second. */
  private static final double DILUTION_LIFETIME = 0.999;

  /** Seconds between two epochs of the slowest receivers. */
  private static final double MAX_INTERVAL = 2.5;

  /** Two sentences may round one value to different digits, the coarser to a tenth. */
  private static final double ROUNDING = 0.051;

  private final Map<Kind, Fix> own = new EnumMap<>(Kind.class);
  private final Map<Kind, Fix> before = new EnumMap<>(Kind.class);
  private final Map<Kind, Fix> after = new EnumMap<>(Kind.class);
  private final Set<Kind> leading = EnumSet.noneOf(Kind.class);
  private Optional<Instant> calendar = Optional.empty();
  private Fix previous = Fix.EMPTY;
  private Fix dilution = Fix.EMPTY;
  private Fix error = Fix.EMPTY;

  /** Takes the next sentence, and gives the epoch that it ends, if any. */
  Optional<Fix> add(Sentence sentence) {
    Kind kind = sentence.kind();
    Fix part = sentence.part();
    Optional<Fix> ended = Optional.empty();
    if (kind.givesPosition()) {
      if (own.isEmpty()) {
        leading.addAll(after.keySet());
        open();
      } else if (!join(own).timeOfDay().equals(part.timeOfDay())
          || (part.timeOfDay().isEmpty() && own.containsKey(kind))) {
        ended = finish();
      }
      own.putAll(after);
      after.clear();
      own.merge(kind, part, Fix::and);
    } else if (kind == Kind.GST) {
      error = part;
    } else if (kind == Kind.ZDA) {
      calendar = part.time().or(() -> calendar);
    } else {
      after.merge(kind, part, Fix::filledFrom);
    }
    return ended;
  }

  /** Ends the open epoch. */
  Optional<Fix> finish() {
    if (own.isEmpty()) {
      return Optional.empty();
    }
    Fix timed = join(own);
    for (Kind kind : List.of(Kind.VTG, Kind.GSA)) {
      Fix early = before.get(kind);
      Fix late = after.get(kind);
      if (early != null && late != null && repeats(early, timed) != repeats(late, timed)) {
        leading.remove(kind);
        if (repeats(early, timed)) {
          leading.add(kind);
        }
      }
      Fix chosen = leading.contains(kind) ? early : late;
      if (chosen != null) {
        own.putIfAbsent(kind, chosen);
      }
    }
    if (own.containsKey(Kind.GSA)) {
      dilution = own.get(Kind.GSA).at(timed.timeOfDay());
    }
    previous = dated(join(own).filledRecently(dilution, DILUTION_LIFETIME));
    calendar = previous.time().or(() -> calendar);
    open();
    return Optional.of(previous);
  }

  /**
   * The open epoch, for those who cannot wait for its end: what is still to come is the last one's.
   */
  Fix current() {
    Fix fix = join(own).filledFrom(join(after)).filledFrom(join(before));
    return dated(fix.filledRecently(error, Errors.LIFETIME).filledRecently(previous, MAX_INTERVAL));
  }

  /** Tells roughly when it is, which counts as long as nothing else has told the date. */
  void suggest(Supplier<Optional<Instant>> time) {
    calendar = calendar.or(time);
  }

  private void open() {
    own.clear();
    before.clear();
    before.putAll(after);
    after.clear();
  }

  private Fix dated(Fix fix) {
    return fix.time().isEmpty() && fix.timeOfDay().isPresent() && calendar.isPresent()
        ? fix.at(TimeOfDay.near(calendar.get(), fix.timeOfDay().get()))
        : fix;
  }

  private static Fix join(Map<Kind, Fix> parts) {
    return parts.values().stream().reduce(Fix::and).orElse(Fix.EMPTY);
  }

  private static boolean repeats(Fix untimed, Fix timed) {
    return same(untimed.hdop(), timed.hdop())
        || same(untimed.motion().speed(), timed.motion().speed());
  }

  private static boolean same(OptionalDouble a, OptionalDouble b) {
    return a.isPresent() && b.isPresent() && Math.abs(a.getAsDouble() - b.getAsDouble()) < ROUNDING;
  }
}
