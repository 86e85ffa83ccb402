package org.wayguard.dbc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;

/** A message while its file is read, since later statements add to it. */
final class MessageDraft {
  /** J1939's transport protocol carries the longest messages that DBC files describe. */
  static final int MAX_LENGTH = 1785;

  static final int STANDARD_MASK = 0x7ff;

  private static final Pattern FORM = Pattern.compile("(\\d+)\\s+(\\w+)\\s*:\\s*(\\d+)(?:\\s.*)?");
  private static final int EXTENDED_MASK = 0x1fff_ffff;
  private static final int MAX_LEVELS = 16;

  final Statement source;

  /** The identifier as the file writes it, with bit 31 for an extended one. */
  final long number;

  String name;
  Optional<String> frameFormat = Optional.empty();
  private final int length;
  private final Map<String, SignalDraft> signals = new LinkedHashMap<>();

  MessageDraft(Statement source) throws BadInputException {
    this.source = source;
    Matcher parts = source.parts(FORM, "BO_ ID NAME: BYTES SENDER, with the id in decimal");
    number = source.whole(parts.group(1), "the id", 0, 0xffff_ffffL);
    name = parts.group(2);
    length = (int) source.whole(parts.group(3), "the length", 0, MAX_LENGTH);
  }

  /** Editors keep the signals that belong to no message under an id which no frame can have. */
  boolean isReal() {
    return (number & Integer.MAX_VALUE) <= EXTENDED_MASK;
  }

  int id() {
    return (int) number & EXTENDED_MASK;
  }

  /** Some files leave out bit 31 where the id is too large to be a standard one. */
  boolean extended() {
    return number > STANDARD_MASK;
  }

  void add(SignalDraft signal) {
    if (signal.bits.width() < 1 || signal.bits.width() > Long.SIZE) {
      signal.source.warn(
          signal.name
              + " is left out, since it has "
              + signal.bits.width()
              + " bits and not 1 to 64");
    } else if (signals.putIfAbsent(signal.shortName, signal) != null) {
      signal.source.warn(name + " has a signal " + signal.name + " already; this one is left out");
    } else if (isReal() && signal.bits.bytesNeeded() > length) {
      signal.source.warn(signal.name + " lies beyond the " + length + " bytes of " + name);
    }
  }

  Optional<SignalDraft> signal(String shortName) {
    return Optional.ofNullable(signals.get(shortName));
  }

  DbcMessage build(boolean flexibleDataRate) throws BadInputException {
    List<SignalDraft> roots =
        signals.values().stream().filter(other -> other.selects && other.spans.isEmpty()).toList();
    List<Signal> built = new ArrayList<>();
    for (SignalDraft signal : signals.values()) {
      built.add(build(signal, roots, 0));
    }
    return new DbcMessage(name, id(), extended(), length, flexibleDataRate, built);
  }

  private Signal build(SignalDraft signal, List<SignalDraft> roots, int level)
      throws BadInputException {
    if (signal.spans.isEmpty()) {
      return signal.build(null);
    } else if (level == MAX_LEVELS) {
      throw signal.source.fault(
          "the multiplexers of "
              + signal.name
              + " select each other, or lie over "
              + MAX_LEVELS
              + " deep");
    }
    SignalDraft by =
        signal.multiplexer.isPresent() ? signal.multiplexer.get() : soleMultiplexer(signal, roots);
    // No copy of the spans: a multiplexer is built once for each signal that it selects.
    return signal.build(
        new Signal.Selection(
            build(by, roots, level + 1), Collections.unmodifiableList(signal.spans)));
  }

  private SignalDraft soleMultiplexer(SignalDraft signal, List<SignalDraft> roots)
      throws BadInputException {
    if (roots.size() != 1) {
      throw signal.source.fault(
          signal.name
              + " is multiplexed, but "
              + name
              + " has "
              + (roots.isEmpty()
                  ? "no signal marked M"
                  : "several signals marked M, and no SG_MUL_VAL_ chooses one"));
    }
    return roots.get(0);
  }
}
