package org.wayguard.gnss;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.MalformedException;

/** Finds the sentences in lines, whatever a logger or a binary protocol has put round them. */
final class Sentences {
  /** Far beyond the standard's 82 characters, which RTK receivers exceed. */
  static final int MAX_LINE = 4096;

  /** Any talker but P, which starts a maker's own sentence such as PGRMC. */
  private static final Pattern SENTENCE =
      Pattern.compile(
          "\\$([A-OQ-Z][A-Z0-9](GGA|GNS|RMC|GLL|VTG|GSA|GST|ZDA),([^$*]*+))(?:\\*(\\p{XDigit}{0,2}))?");

  private final Consumer<String> faults;
  private boolean checksummed;

  /** Tells {@code faults} why each sentence that it passes over is broken. */
  Sentences(Consumer<String> faults) {
    this.faults = faults;
  }

  List<Sentence> in(String line) {
    List<Sentence> found = new ArrayList<>();
    for (Matcher match = SENTENCE.matcher(line); match.find(); ) {
      try {
        found.add(read(match));
      } catch (MalformedException e) {
        faults.accept(e.getMessage());
      }
    }
    return found;
  }

  private Sentence read(Matcher match) throws MalformedException {
    String type = match.group(2);
    Sentence.Kind kind = Sentence.Kind.valueOf(type);
    NmeaFields fields = new NmeaFields(type, match.group(3));
    String stated = match.group(4);
    if (stated != null) {
      String sum =
          HexFormat.of()
              .withUpperCase()
              .toHexDigits((byte) match.group(1).chars().reduce(0, (a, b) -> a ^ b));
      if (!sum.equalsIgnoreCase(stated)) {
        throw new MalformedException(
            type, "checksum", "is '" + stated + "', but the content gives " + sum);
      }
      checksummed = true;
    } else if (checksummed || fields.count() < kind.fields) {
      // A receiver sends checksums always or never.
      throw new MalformedException(type, "checksum", "is missing; the sentence is cut off");
    }
    return Sentence.of(kind, fields);
  }
}
