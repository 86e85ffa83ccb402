package org.wayguard.tables;

/** A cell can be read in two ways. The message says which, and how to settle it. */
final class DoubtException extends Exception {
  DoubtException(String message) {
    super(message, null, false, false);
  }
}
