package org.wayguard.canbus;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An item of a list in the settings, which may start with {@code BUS=}. */
record OnBus(Optional<String> bus, String text) {
  private static final Pattern FORM = Pattern.compile("([\\w-]+)\\s*=\\s*(.+)");

  static OnBus parse(String item) {
    Matcher parts = FORM.matcher(item);
    return parts.matches()
        ? new OnBus(Optional.of(parts.group(1)), parts.group(2))
        : new OnBus(Optional.empty(), item);
  }
}
