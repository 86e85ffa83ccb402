package org.wayguard.kalmanstage;

import java.nio.DoubleBuffer;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix4x4;
import org.ejml.dense.fixed.CommonOps_DDF4;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Position;

/**
 * A constant-velocity Kalman filter over east, north and their rates. Its plane moves along with
 * the estimate, so no drive is too long and no meridian is special. No method changes it.
 *
 * @param time of the last claim, by the sender's clock
 * @param received of the last claim, by ours
 * @param velocity the step of one second
 * @param covariance P
 */
record Filter(
    double time, double received, Position position, Displacement velocity, DMatrix4x4 covariance) {

  /** How many numbers {@link #write} takes: six, and the upper triangle of P. */
  static final int SIZE = 16;

  /** Clocks that disagree by more seconds than a CAM can be late show that one has stepped. */
  private static final double CLOCK_STEP = 2.5;

  /**
   * Seconds in which a GNSS error wanders by its own size. It is no white noise that averages out,
   * so the estimate must follow it.
   */
  private static final double WANDER_TIME = 1;

  static Filter startingAt(Claim claim) {
    return new Filter(
        claim.time(),
        claim.received(),
        claim.position(),
        claim.velocity().orElse(Steps.NONE),
        claim.noise());
  }

  /** Seconds from the last claim to this one; negative if this one was overtaken. */
  double elapsed(Claim claim) {
    double bySender = claim.time() - time;
    double byReceiver = claim.received() - received;
    return Math.abs(bySender - byReceiver) > CLOCK_STEP ? byReceiver : bySender;
  }

  /** Whether this is the claim that the filter saw last. */
  boolean endsWith(Claim claim) {
    return claim.time() == time && claim.received() == received;
  }

  /** The way from the predicted position to the claimed one. */
  Displacement innovation(Claim claim) {
    return Steps.add(position.to(claim.position()), -elapsed(claim), velocity);
  }

  /** The standard deviation of the velocity on each axis, in m/s. */
  double velocityError() {
    return Math.sqrt((covariance.a33 + covariance.a44) / 2);
  }

  /** The filter after predicting up to a later claim and correcting by it. */
  Filter corrected(Claim claim, double processNoise) {
    return corrected(claim, processNoise, 1);
  }

  /** The same with Q multiplied by {@code agility}, which draws the gain towards the claim. */
  Filter corrected(Claim claim, double processNoise, double agility) {
    double dt = elapsed(claim);
    DMatrix4x4 predicted = predictedCovariance(dt, processNoise, agility, claim.noise());

    // The whole state is measured, so K = P (P + R)⁻¹.
    DMatrix4x4 inverse = new DMatrix4x4();
    DMatrix4x4 gain = new DMatrix4x4();
    CommonOps_DDF4.add(predicted, claim.noise(), inverse);
    if (!CommonOps_DDF4.invert(inverse, inverse)) {
      return startingAt(claim);
    }
    CommonOps_DDF4.mult(predicted, inverse, gain);

    Displacement miss = innovation(claim);
    Displacement change = Steps.add(claim.velocity().orElse(velocity), -1, velocity);
    DMatrix4 step = new DMatrix4();
    CommonOps_DDF4.mult(
        gain, new DMatrix4(miss.east(), miss.north(), change.east(), change.north()), step);

    // (I − K) P equals K R, which subtracts no large numbers from each other.
    DMatrix4x4 next = new DMatrix4x4();
    CommonOps_DDF4.mult(gain, claim.noise(), next);
    return new Filter(
        claim.time(),
        claim.received(),
        position.plus(Steps.add(new Displacement(step.a1, step.a2), dt, velocity)),
        Steps.add(velocity, 1, new Displacement(step.a3, step.a4)),
        next);
  }

  /** F P Fᵀ + Q, where Q is that of a white acceleration and of the wandering position error. */
  private DMatrix4x4 predictedCovariance(
      double dt, double processNoise, double agility, DMatrix4x4 noise) {
    double vv = processNoise * processNoise * dt;
    double pv = vv * dt / 2;
    double pp = vv * dt * dt / 3 + (noise.a11 + noise.a22) / 2 * dt / WANDER_TIME;
    // F adds dt times each velocity to its position: first in the rows, then in the columns.
    DMatrix4x4 p = covariance;
    double a13 = p.a13 + dt * p.a33;
    double a14 = p.a14 + dt * p.a34;
    double a23 = p.a23 + dt * p.a34;
    double a24 = p.a24 + dt * p.a44;
    return symmetric(
        p.a11 + dt * (p.a13 + a13) + agility * pp,
        p.a12 + dt * (p.a23 + a14),
        a13 + agility * pv,
        a14,
        p.a22 + dt * (p.a24 + a24) + agility * pp,
        a23,
        a24 + agility * pv,
        p.a33 + agility * vv,
        p.a34,
        p.a44 + agility * vv);
  }

  void write(DoubleBuffer out) {
    out.put(time).put(received).put(position.latitude()).put(position.longitude());
    out.put(velocity.east()).put(velocity.north());
    DMatrix4x4 p = covariance;
    out.put(p.a11).put(p.a12).put(p.a13).put(p.a14).put(p.a22).put(p.a23).put(p.a24);
    out.put(p.a33).put(p.a34).put(p.a44);
  }

  static Filter read(DoubleBuffer in) {
    double time = in.get();
    double received = in.get();
    Position position = new Position(in.get(), in.get());
    Displacement velocity = new Displacement(in.get(), in.get());
    DMatrix4x4 covariance =
        symmetric(
            in.get(), in.get(), in.get(), in.get(), in.get(), in.get(), in.get(), in.get(),
            in.get(), in.get());
    return new Filter(time, received, position, velocity, covariance);
  }

  /** From its upper triangle, row by row. */
  private static DMatrix4x4 symmetric(
      double a11,
      double a12,
      double a13,
      double a14,
      double a22,
      double a23,
      double a24,
      double a33,
      double a34,
      double a44) {
    return new DMatrix4x4(
        a11, a12, a13, a14, a12, a22, a23, a24, a13, a23, a33, a34, a14, a24, a34, a44);
  }
}
