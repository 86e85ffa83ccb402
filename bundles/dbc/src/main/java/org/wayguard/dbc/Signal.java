package org.wayguard.dbc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;
import org.wayguard.tables.TextLines;

/** A number that a message carries. */
public final class Signal {
  /** Raw values of a multiplexer, with both ends, without a sign. */
  record Span(long from, long to) {
    boolean holds(long raw) {
      return Long.compareUnsigned(from, raw) <= 0 && Long.compareUnsigned(raw, to) <= 0;
    }
  }

  /** The values of another signal at which a frame holds this one. */
  record Selection(Signal multiplexer, List<Span> spans) {
    boolean holds(Bytes data) {
      return multiplexer.isIn(data)
          && spans.stream().anyMatch(span -> span.holds(multiplexer.bits.read(data)));
    }
  }

  private final String name;
  private final String unit;
  private final BitField bits;
  private final Coding coding;
  private final long startValue;
  private final @Nullable Selection selection;

  Signal(
      String name,
      String unit,
      BitField bits,
      Coding coding,
      long startValue,
      @Nullable Selection selection) {
    this.name = name;
    this.unit = unit;
    this.bits = bits;
    this.coding = coding;
    this.startValue = startValue;
    this.selection = selection;
  }

  public String name() {
    return name;
  }

  /** The number of its bits. */
  public int width() {
    return bits.width();
  }

  /** As the file spells it, with {@link TextLines#UNKNOWN} for what depends on a code page. */
  public Optional<String> unit() {
    return unit.isEmpty() ? Optional.empty() : Optional.of(unit);
  }

  /**
   * The physical value; absent if the data does not hold this signal, or holds no finite number.
   */
  public OptionalDouble read(Bytes data) {
    double value = exact(data).map(Number::doubleValue).orElse(Double.NaN);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  Optional<Number> exact(Bytes data) {
    return isIn(data) ? Optional.of(coding.physical(bits.read(data))) : Optional.empty();
  }

  boolean isIn(Bytes data) {
    return bits.bytesNeeded() <= data.length() && (selection == null || selection.holds(data));
  }

  /** How many multiplexers stand above it. */
  int level() {
    return selection == null ? 0 : selection.multiplexer().level() + 1;
  }

  BitField bits() {
    return bits;
  }

  long startValue() {
    return startValue;
  }

  long raw(Number physical, String message) throws BadInputException {
    return coding
        .bitsOfPhysical(physical)
        .orElseThrow(
            () -> refusal(message, "cannot be " + physical + ": it takes " + coding.range()));
  }

  void requireIn(Bytes data, long raw, String message) throws BadInputException {
    if (selection != null && !selection.holds(data)) {
      throw refusal(message, "is not selected by this value of " + selection.multiplexer().name);
    } else if (!isIn(data)) {
      throw refusal(message, "lies beyond the message's " + data.length() + " bytes");
    } else if (bits.read(data) != raw) {
      throw refusal(message, "shares bits with another signal that was given");
    }
  }

  private BadInputException refusal(String message, String problem) {
    return new BadInputException(message + "." + name + " " + problem);
  }
}
