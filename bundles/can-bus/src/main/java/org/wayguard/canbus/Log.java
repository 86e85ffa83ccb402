package org.wayguard.canbus;

/** This bundle's lines in the station's log. */
final class Log {
  private static final System.Logger LOGGER = System.getLogger(Log.class.getPackageName());

  private Log() {}

  static void warn(String text) {
    LOGGER.log(System.Logger.Level.WARNING, "CAN: " + text);
  }

  static void info(String text) {
    LOGGER.log(System.Logger.Level.INFO, "CAN: " + text);
  }
}
