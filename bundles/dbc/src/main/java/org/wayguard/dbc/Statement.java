package org.wayguard.dbc;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.InputFile;
import org.wayguard.tables.Values;

/**
 * One statement of a DBC file.
 *
 * @param line where it starts
 * @param body what follows the keyword, without the closing semicolon
 */
record Statement(InputFile file, long line, String keyword, String body) {
  /** Beyond this no double has digits, and exact sums would only take memory. */
  private static final int MAX_SCALE = 400;

  /** Its parts, or an error that shows the form which it should have. */
  Matcher parts(Pattern form, String example) throws BadInputException {
    Matcher parts = form.matcher(body);
    if (!parts.matches()) {
      throw fault("expected the form " + example);
    }
    return parts;
  }

  BigDecimal decimal(String text) throws BadInputException {
    // The time to read a number grows with the square of its length.
    if (text.length() > 3 * MAX_SCALE) {
      throw fault("a number of " + text.length() + " characters is out of range");
    }
    try {
      BigDecimal number = new BigDecimal(text);
      if (Math.abs((long) number.scale()) > MAX_SCALE || number.precision() > MAX_SCALE) {
        throw fault("the number " + text + " is out of range");
      }
      return number;
    } catch (NumberFormatException e) {
      throw fault("'" + Values.printable(text) + "' is no number");
    }
  }

  /** Digits as a number without a sign. */
  long whole(String digits) throws BadInputException {
    try {
      return Long.parseUnsignedLong(digits);
    } catch (NumberFormatException e) {
      throw fault("the number " + digits + " is out of range");
    }
  }

  long whole(String digits, String what, long least, long most) throws BadInputException {
    long number = whole(digits);
    if (number < least || number > most) {
      throw fault(what + " is " + digits + ", and must be from " + least + " to " + most);
    }
    return number;
  }

  BadInputException fault(String problem) {
    return file.fault("line " + line + ": " + problem);
  }

  void warn(String warning) {
    file.warn("line " + line + ": " + warning);
  }
}
