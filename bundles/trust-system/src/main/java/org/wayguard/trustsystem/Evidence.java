package org.wayguard.trustsystem;

/** How much speaks against a sender, from 0 to 1. It builds up faster than it fades. */
final class Evidence {
  /** Seconds in which it builds up. */
  private static final double ONSET = 1;

  /** One false alarm stays below this, at any rate, and costs nothing. */
  private static final double FORGIVEN = 0.2;

  private static final double DAMNING = 0.8;

  /** What is left of a vehicle's trust at the worst, so that its other parts still show. */
  private static final double FLOOR = 0.2;

  private final double fading;
  private double level;

  /** It fades in so many seconds. */
  Evidence(double fading) {
    this.fading = fading;
  }

  /** Moves towards {@code severity}, for a message that came so many seconds after the last. */
  void weigh(double severity, double seconds) {
    double step =
        severity > level
            ? Math.min(FORGIVEN, Scale.step(seconds, ONSET))
            : Scale.step(Math.min(1, seconds), fading);
    level += step * (severity - level);
  }

  /** Goes half of the way to certainty at once. */
  void strike() {
    level += (1 - level) / 2;
  }

  /** By which the sender's trust is multiplied. */
  double factor() {
    return FLOOR + (1 - FLOOR) * Scale.between(level, FORGIVEN, DAMNING);
  }

  void transfer(Tape tape) {
    level = tape.pass(level);
  }
}
