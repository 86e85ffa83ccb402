package org.wayguard.dbc.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.vehicle.RadarTrack;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.Signal;

/** A message in which a radar reports one track, under the message's id or under one of its own. */
public final class TrackMessage {
  /** What a frame says of one track, which may be that there is none. */
  public record Word(int id, Optional<RadarTrack> track) {}

  private final DbcMessage message;
  private final Optional<Signal> id;
  private final Term range;
  private final Optional<Term> left;
  private final Optional<Term> rangeRate;
  private final List<Condition> valid;

  private TrackMessage(DbcMessage message, Plan plan) throws BadInputException {
    this.message = message;
    id = plan.one("radarId", message::signal);
    range =
        plan.one("radarRange", text -> Term.parse(text, message, Quantity.DISTANCE)).orElseThrow();
    left = plan.one("radarLeft", text -> Term.parse(text, message, Quantity.DISTANCE));
    rangeRate = plan.one("radarRangeRate", text -> Term.parse(text, message, Quantity.SPEED));
    valid = plan.each("radarValid", text -> Condition.parse(text, message));
  }

  /** Those that the keys {@code radarMessages}, {@code radarRange} and so on describe, in order. */
  public static List<TrackMessage> all(Plan plan, List<Dbc> files) throws BadInputException {
    if (plan.list("radarMessages").isEmpty() != plan.text("radarRange").isEmpty()) {
      throw new BadInputException(
          plan.prefix() + "radarMessages and " + plan.prefix() + "radarRange must be set together");
    }
    List<TrackMessage> all = new ArrayList<>();
    for (List<DbcMessage> span : plan.each("radarMessages", item -> span(item, plan, files))) {
      String rangeName = plan.one("radarRange", Term::signalOf).orElseThrow();
      for (DbcMessage message : span) {
        boolean end = message.equals(span.get(0)) || message.equals(span.get(span.size() - 1));
        // Some radars put a second kind of message between those that hold the ranges.
        if (end || message.signals().stream().anyMatch(signal -> signal.name().equals(rangeName))) {
          all.add(new TrackMessage(message, plan));
        }
      }
    }
    return all;
  }

  /** The messages of one file from one id to another, by id. */
  private static List<DbcMessage> span(String item, Plan plan, List<Dbc> files)
      throws BadInputException {
    String[] ends = item.split("\\s*\\.\\.\\s*", 2);
    DbcMessage first = plan.message(files, ends[0]);
    DbcMessage last = plan.message(files, ends[ends.length - 1]);
    for (Dbc file : files) {
      if (file.messages().containsAll(List.of(first, last)) && first.id() <= last.id()) {
        return file.messages().stream()
            .filter(
                it ->
                    it.extended() == first.extended()
                        && it.id() >= first.id()
                        && it.id() <= last.id())
            .sorted(Comparator.comparingInt(DbcMessage::id))
            .toList();
      }
    }
    throw new BadInputException(
        first.name() + " and " + last.name() + " must be of one file, with the lower id first");
  }

  public DbcMessage message() {
    return message;
  }

  /** Absent for a frame that is too short, or multiplexed to something else. */
  public Optional<Word> read(Bytes data) {
    OptionalDouble number =
        id.map(signal -> signal.read(data)).orElse(OptionalDouble.of(message.id()));
    if (number.isEmpty() || !range.isIn(data)) {
      return Optional.empty();
    }
    int trackId = (int) number.getAsDouble();
    OptionalDouble ahead = range.read(data);
    boolean real = ahead.isPresent() && valid.stream().allMatch(condition -> condition.holds(data));
    return Optional.of(
        new Word(
            trackId,
            real
                ? Optional.of(
                    new RadarTrack(
                        trackId, ahead.getAsDouble(), read(left, data), read(rangeRate, data)))
                : Optional.empty()));
  }

  private static OptionalDouble read(Optional<Term> term, Bytes data) {
    return term.map(it -> it.read(data)).orElse(OptionalDouble.empty());
  }
}
