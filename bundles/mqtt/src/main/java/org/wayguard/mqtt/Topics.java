package org.wayguard.mqtt;

import java.util.regex.Pattern;

/** The rules of MQTT 3.1.1 for topics (clause 4.7) and their text (clause 1.5.3). */
final class Topics {
  /** At three bytes each, these fit the 65,535 of a string. */
  private static final int MAX_CHARACTERS = 21_845;

  private static final Pattern MISPLACED_WILDCARD = Pattern.compile("[^/][+#]|\\+[^/]|#.");

  private Topics() {}

  static boolean isName(String topic) {
    return isText(topic) && topic.indexOf('+') < 0 && topic.indexOf('#') < 0;
  }

  static boolean isFilter(String filter) {
    return isText(filter) && !MISPLACED_WILDCARD.matcher(filter).find();
  }

  static boolean matches(String filter, String topic) {
    if (topic.startsWith("$") && !filter.startsWith("$")) {
      return false;
    }
    String[] wanted = filter.split("/", -1);
    String[] levels = topic.split("/", -1);
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i].equals("#")) {
        return true;
      } else if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
        return false;
      }
    }
    return wanted.length == levels.length;
  }

  private static boolean isText(String text) {
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (endsTheConnection(text.codePointAt(at))) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= MAX_CHARACTERS;
  }

  /** Paho hangs up on what the standard forbids, and on the rest of the first plane from U+FDD0. */
  private static boolean endsTheConnection(int point) {
    return Character.isISOControl(point)
        || Character.getType(point) == Character.SURROGATE
        || (point >= 0xfdd0 && point <= 0xffff)
        || (point & 0xfffe) == 0xfffe;
  }
}
