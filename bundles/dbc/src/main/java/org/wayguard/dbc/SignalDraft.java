package org.wayguard.dbc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Values;

/** A signal while its file is read, since later statements add to it. */
final class SignalDraft {
  private static final Pattern FORM =
      Pattern.compile(
          ("(?<name>\\w+)(?:\\s++(?:m(?<value>\\d+))?(?<selects>[Mm])?)? : (?<start>\\d+) \\| (?<width>\\d+)"
                  + " @ (?<order>[01]) (?<sign>[+-]) \\( (?<factor>[^,\\s]+) , (?<offset>[^)\\s]+) \\)"
                  + " \\[[^\\]]*\\] \"(?<unit>.*)\"[^\"]*")
              .replace(" ", "\\s*+"));
  private static final Pattern SPAN = Pattern.compile("(\\d+)\\s*-\\s*(\\d+)");

  final Statement source;
  final String shortName;
  final BitField bits;
  final boolean selects;
  final List<Signal.Span> spans = new ArrayList<>();
  String name;
  Optional<BigDecimal> startValue = Optional.empty();
  Optional<SignalDraft> multiplexer = Optional.empty();
  private final String unit;
  private Coding coding;

  SignalDraft(Statement source) throws BadInputException {
    this.source = source;
    Matcher parts =
        source.parts(FORM, "SG_ NAME : START|BITS@1+ (FACTOR,OFFSET) [MIN|MAX] \"UNIT\" RECEIVERS");
    shortName = parts.group("name");
    name = shortName;
    unit = parts.group("unit").strip();
    selects = parts.group("selects") != null;
    if (parts.group("value") != null) {
      long value = source.whole(parts.group("value"));
      spans.add(new Signal.Span(value, value));
    }
    bits =
        new BitField(
            (int)
                source.whole(
                    parts.group("start"), "the start bit", 0, 8L * MessageDraft.MAX_LENGTH),
            (int)
                source.whole(
                    parts.group("width"), "the number of bits", 0, 8L * MessageDraft.MAX_LENGTH),
            parts.group("order").equals("0"));
    coding =
        new Coding(
            parts.group("sign").equals("-") ? Coding.Type.SIGNED : Coding.Type.UNSIGNED,
            bits.width(),
            source.decimal(parts.group("factor")),
            source.decimal(parts.group("offset")));
  }

  /** Takes the type of a {@code SIG_VALTYPE_}: 1 for a float, 2 for a double. */
  void setType(Statement statement, String type) throws BadInputException {
    if (type.equals("0")) {
      return;
    } else if (bits.width() != Float.SIZE && bits.width() != Double.SIZE) {
      throw statement.fault(
          name + " has " + bits.width() + " bits, but a float has 32 and a double 64");
    }
    coding = coding.floating();
  }

  /** Takes an {@code SG_MUL_VAL_}, which replaces the value on the signal's own line. */
  void selectBy(Statement statement, SignalDraft by, String ranges) throws BadInputException {
    if (multiplexer.isEmpty()) {
      spans.clear();
    } else if (!multiplexer.get().equals(by)) {
      throw statement.fault(name + " has the multiplexer " + multiplexer.get().name + " already");
    }
    multiplexer = Optional.of(by);
    for (String range : ranges.split(",", -1)) {
      Matcher span = SPAN.matcher(range.strip());
      if (!span.matches()) {
        throw statement.fault("'" + Values.printable(range.strip()) + "' is no range such as 3-5");
      }
      spans.add(new Signal.Span(statement.whole(span.group(1)), statement.whole(span.group(2))));
    }
  }

  Signal build(Signal.@Nullable Selection selection) {
    // Editors write the start value of a signed signal with or without its sign.
    long start = startValue.map(raw -> coding.bitsOfRaw(raw).orElse(raw.longValue())).orElse(0L);
    return new Signal(name, unit, bits, coding, start, selection);
  }
}
