package org.wayguard.station;

/** A part threw or hung, and nothing replaces it: the message in hand is marked instead. */
final class PartFailure extends Exception {
  PartFailure(Part part, String what) {
    super(part.origin() + " " + what, null, false, false);
  }

  /** The bundle, and what it did. */
  String description() {
    return String.valueOf(getMessage());
  }
}
