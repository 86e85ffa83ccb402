package org.wayguard.simulator.vibration;

/**
 * Damage at one corner.
 *
 * @param severity from 0 to 1, as each kind describes
 * @param onset seconds into the drive
 */
public record Fault(Kind kind, Corner corner, double severity, double onset) {
  public static final Fault NONE = new Fault(Kind.NONE, Corner.FL, 0, 0);

  /** The faults of ETAVEP's section 6.3, and a weak damper. */
  public enum Kind {
    NONE(0),
    /** The top mount's bushing loses this share of its stiffness. */
    BUSHING(0.25),
    /** The damper loses this share of its force. */
    DAMPER(0.3),
    /** The joint at the top mount has this share of 1 mm of play. */
    LOOSE_JOINT(0.5),
    /** The damper's mount has this share of 4 mm of play. */
    LOOSE_MOUNT(0.5),
    /** The air spring loses this share of its air over a minute. */
    SLOW_LEAK(0.8),
    /** The air spring loses this share of its air at once. */
    BURST(0.8);

    private final double usual;

    Kind(double usual) {
      this.usual = usual;
    }

    public double usualSeverity() {
      return usual;
    }
  }

  /** The severity of one kind at a corner and a time; zero if it is not this fault. */
  double of(Kind wanted, Corner where, double time) {
    if (kind != wanted || corner != where || time < onset) {
      return 0;
    }
    return kind == Kind.SLOW_LEAK ? severity * Math.min(1, (time - onset) / 60) : severity;
  }
}
