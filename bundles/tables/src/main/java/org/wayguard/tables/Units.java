package org.wayguard.tables;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The ways in which people write units in and below a header. */
final class Units {
  private static final Map<String, Pattern> SPELLINGS =
      Map.of(
          "s", Pattern.compile("(unix|epoch)?(s|secs?|seconds?)|utc|unix|epoch|iso8601"),
          "m", Pattern.compile("m|met(re|er)s?"),
          "m/s", Pattern.compile("m/s(ec)?|mps|ms-1"),
          "m/s2", Pattern.compile("m/s(\\^?2|[²\ufffd]|/s)|mps2|ms-2"),
          "deg", Pattern.compile("(°|deg|degrees?|dd)_?(n|e|north|east)?|wgs-?84"),
          "deg/s", Pattern.compile("(°|deg|degrees?)/s(ec)?|dps"));
  private static final Pattern OTHERS =
      Pattern.compile("[mµun]s|min|h|[kcm]m|ft(/s)?|km/?h|kph|mph|kn|kts?|knots|rad(/s)?|g");

  private Units() {}

  static boolean means(String written, String unit) {
    Pattern spellings = SPELLINGS.get(unit);
    return spellings == null
        ? bare(written).equals(bare(unit))
        : spellings.matcher(bare(written)).matches();
  }

  static boolean isUnit(String written) {
    return OTHERS.matcher(bare(written)).matches()
        || SPELLINGS.keySet().stream().anyMatch(unit -> means(written, unit));
  }

  private static String bare(String written) {
    return written.toLowerCase(Locale.ROOT).replaceAll("[\\s\\[\\]()]", "");
  }
}
