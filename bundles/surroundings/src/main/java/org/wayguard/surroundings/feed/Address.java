package org.wayguard.surroundings.feed;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayguard.api.data.BadInputException;

/** The setting {@code source}. */
public record Address(Scheme scheme, String place) {
  /** What stands before the colon. */
  public enum Scheme {
    MQTT,
    FOLDER,
    FILE,
    CAN
  }

  private static final Pattern FORM = Pattern.compile("mqtt|(folder|file|can):([^\\x00]+)");

  public static Address parse(String text) throws BadInputException {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new BadInputException(
          "source: '" + text + "' is not mqtt, folder:PATH, file:PATH or can:ADDRESS");
    }
    return form.group(1) == null
        ? new Address(Scheme.MQTT, "")
        : new Address(Scheme.valueOf(form.group(1).toUpperCase(Locale.ROOT)), form.group(2));
  }
}
