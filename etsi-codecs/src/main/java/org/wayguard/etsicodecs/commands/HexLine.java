package org.wayguard.etsicodecs.commands;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.Bytes;
import org.wayguard.api.data.MalformedException;

/** Bytes as people paste them: in either case, with or without 0x, spaces, colons and commas. */
final class HexLine {
  private static final Pattern GROUP = Pattern.compile("(?:0[xX])?([^\\h\\v:,]+)");

  private HexLine() {}

  static Bytes parse(String line) throws MalformedException {
    StringBuilder digits = new StringBuilder(line.length());
    for (Matcher group = GROUP.matcher(line); group.find(); ) {
      for (int i = group.start(1); i < group.end(1); i++) {
        char digit = line.charAt(i);
        if (!HexFormat.isHexDigit(digit)) {
          String shown =
              digit > ' ' && digit <= '~'
                  ? "'" + digit + "'"
                  : String.format("U+%04X", (int) digit);
          throw fault(
              i,
              shown
                  + " is not a hexadecimal digit"
                  + (digit == '{' ? "; for JER, use encode" : ""));
        }
        digits.append(digit);
      }
      // Joining "2 02 1" would shift every later byte, so each group must hold whole ones.
      if (digits.length() % 2 != 0) {
        throw fault(group.end() - 1, "an odd number of digits ends here");
      }
    }
    return Bytes.fromHex(digits.toString());
  }

  private static MalformedException fault(int index, String problem) {
    return new MalformedException("hex", "column " + (index + 1), problem);
  }
}
