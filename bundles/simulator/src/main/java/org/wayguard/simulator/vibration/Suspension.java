package org.wayguard.simulator.vibration;

import org.wayguard.simulator.vibration.Fault.Kind;

/**
 * One corner, from the road up: tyre, wheel, air spring beside damper, top mount, bushing. Heights
 * are counted from rest, and all is in SI units.
 */
final class Suspension {
  private static final double WHEEL_MASS = 45;
  private static final double MOUNT_MASS = 12;
  private static final double TYRE = 230e3;
  private static final double SPRING = 30e3;
  private static final double DAMPER = 2000;
  private static final double BUSHING = 400e3;
  private static final double BUSHING_DAMPING = 150;

  /** The damper's own rubber eye, in series with it. */
  private static final double EYE = 1.5e6;

  /** The weight that the air carries. */
  private static final double LOAD = 3700;

  private static final double BUMP_STOP = 150e3;
  private static final double TRAVEL = 0.07;
  private static final double JOINT_PLAY = 0.001;
  private static final double MOUNT_PLAY = 0.004;

  final Mass wheel = new Mass(WHEEL_MASS);
  final Mass mount = new Mass(MOUNT_MASS);

  private final Corner corner;
  private Fault fault;
  private double piston;

  Suspension(Corner corner, Fault fault) {
    this.corner = corner;
    this.fault = fault;
  }

  /**
   * Moves on by {@code step} seconds.
   *
   * @return the force on the body
   */
  double step(double road, double bodyHeight, double bodySpeed, double time, double step) {
    double squeeze = wheel.position - mount.position;
    double lost = fault.of(Kind.SLOW_LEAK, corner, time) + fault.of(Kind.BURST, corner, time);
    double spring =
        (1 - lost) * SPRING * squeeze - lost * LOAD + BUMP_STOP * Math.max(0, squeeze - TRAVEL);

    // The piston follows the force through the eye; implicitly, so that any damper is stable.
    double damping = DAMPER * (1 - fault.of(Kind.DAMPER, corner, time));
    double stretch =
        beyondPlay(squeeze - piston, MOUNT_PLAY * fault.of(Kind.LOOSE_MOUNT, corner, time));
    double pistonSpeed = EYE * stretch / (damping + EYE * step);
    piston += pistonSpeed * step;
    double strut = spring + damping * pistonSpeed;

    double play = JOINT_PLAY * fault.of(Kind.LOOSE_JOINT, corner, time);
    double bushing =
        BUSHING
                * (1 - fault.of(Kind.BUSHING, corner, time))
                * beyondPlay(mount.position - bodyHeight, play)
            + BUSHING_DAMPING * (mount.speed - bodySpeed);
    wheel.push(TYRE * (road - wheel.position) - strut, step);
    mount.push(strut - bushing, step);
    return bushing;
  }

  private static double beyondPlay(double travel, double play) {
    return Math.copySign(Math.max(0, Math.abs(travel) - play / 2), travel);
  }

  void suffer(Fault next) {
    fault = next;
  }
}
