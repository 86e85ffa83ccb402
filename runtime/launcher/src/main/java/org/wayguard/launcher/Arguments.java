package org.wayguard.launcher;

import java.util.List;
import java.util.Optional;

/** The little that the launcher must know of a command line before any bundle has seen it. */
record Arguments(List<String> words) {
  /** The command's first word. */
  String command() {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equals("--set")) {
        i++;
      } else if (!words.get(i).startsWith("-")) {
        return words.get(i);
      }
    }
    return "";
  }

  /** The value of an option, given as two words or with an equals sign. */
  Optional<String> option(String name) {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equals(name) && i + 1 < words.size()) {
        return Optional.of(words.get(i + 1));
      } else if (words.get(i).startsWith(name + "=")) {
        return Optional.of(words.get(i).substring(name.length() + 1));
      }
    }
    return Optional.empty();
  }
}
