package org.wayguard.faultmonitor.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.vehicle.CanFrame;
import org.wayguard.dbc.Dbc;
import org.wayguard.dbc.DbcMessage;
import org.wayguard.dbc.Signal;

/** The frames that carry one sample of every channel, in the order of their identifiers. */
final class CanLayout {
  /**
   * One frame.
   *
   * @param signals by their channel's place
   * @param counter rises by one with each sample, and wraps to zero
   */
  record Part(DbcMessage message, Map<Integer, Signal> signals, Optional<Signal> counter) {}

  private final Dbc dbc;
  private final List<Part> parts = new ArrayList<>();

  CanLayout(Dbc dbc, List<String> channels) throws BadInputException {
    this.dbc = dbc;
    int[] found = new int[channels.size()];
    for (DbcMessage message : dbc.messages()) {
      Map<Integer, Signal> signals = new HashMap<>();
      for (Signal signal : message.signals()) {
        int place =
            Math.max(
                channels.indexOf(signal.name()),
                channels.indexOf(message.name() + "." + signal.name()));
        if (place >= 0) {
          signals.put(place, signal);
          found[place]++;
        }
      }
      if (!signals.isEmpty()) {
        parts.add(
            new Part(
                message,
                signals,
                message.signals().stream()
                    .filter(signal -> signal.name().equalsIgnoreCase("counter"))
                    .findAny()));
      }
    }
    for (int c = 0; c < found.length; c++) {
      if (found[c] != 1) {
        throw new BadInputException(
            "%s has %d signals named %s, where the model needs one"
                .formatted(dbc.name(), found[c], channels.get(c)));
      }
    }
    parts.sort(Comparator.comparingInt(part -> part.message().id()));
  }

  List<Part> parts() {
    return parts;
  }

  /** Which part a frame is, if any. */
  OptionalInt placeOf(CanFrame frame) {
    Optional<DbcMessage> message = dbc.find(frame);
    return IntStream.range(0, parts.size())
        .filter(i -> message.equals(Optional.of(parts.get(i).message())))
        .findAny();
  }
}
