package org.wayguard.api.station;

import java.util.Locale;

/** The names by which users call a bundle. */
public final class BundleName {
  private static final String PREFIX = "org.wayguard.";

  private BundleName() {}

  /** Whether {@code typed} is the symbolic name, or a form of it such as {@code kalman-stage}. */
  public static boolean matches(String symbolicName, String typed) {
    return plain(symbolicName).equals(plain(typed));
  }

  private static String plain(String name) {
    String own = name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
    return own.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }
}
