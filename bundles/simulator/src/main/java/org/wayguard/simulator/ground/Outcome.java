package org.wayguard.simulator.ground;

/** How a drive ended. */
enum Outcome {
  /** It was braked when there was a danger, and touched nothing. */
  STOPPED,
  /** It was never braked, and touched nothing. */
  DROVE_ON,
  CONTACT,
  /** It was braked while there was no danger. */
  NEEDLESS_STOP,
  /** The brake could not be released. */
  NOT_ARMED;

  static Outcome of(Layout layout, TestDrive drive) {
    if (drive.contact()) {
      return CONTACT;
    }
    double danger = layout.danger().orElse(Double.POSITIVE_INFINITY);
    return drive
        .braking()
        .map(braking -> braking.second() < danger ? NEEDLESS_STOP : STOPPED)
        .orElse(DROVE_ON);
  }

  static Outcome expected(Layout layout) {
    return layout.danger().isPresent() ? STOPPED : DROVE_ON;
  }
}
