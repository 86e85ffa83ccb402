package org.wayguard.links;

/** Why a link is not up, with the remedy where there is one. */
final class LinkFault extends Exception {
  /** What it means when a station starts. Once that runs, every fault is waited out. */
  enum Kind {
    /** Somebody has to put it right, so the station does not start. */
    REFUSED,
    /** The interface or address is not there; the station starts only if told to wait. */
    MISSING,
    /** It comes and goes in normal operation. */
    DOWN
  }

  private final Kind kind;
  private final String text;

  LinkFault(Kind kind, String text) {
    super(text, null, false, false);
    this.kind = kind;
    this.text = text;
  }

  boolean stopsTheStart(boolean waiting) {
    return kind == Kind.REFUSED || (kind == Kind.MISSING && !waiting);
  }

  String text() {
    return text;
  }
}
