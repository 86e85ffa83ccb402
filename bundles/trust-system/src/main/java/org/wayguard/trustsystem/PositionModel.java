package org.wayguard.trustsystem;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrix6x6;
import org.ejml.dense.fixed.CommonOps_DDF6;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Confidence;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.geo.Position;

/**
 * The vehicle position model: an extended Kalman filter with constant turn rate and acceleration,
 * over east, north, heading, speed, acceleration and yaw rate. Its plane moves along with the
 * estimate. A measurement's noise is raised to what the sender states, or to what the innovations
 * show.
 */
final class PositionModel {
  private static final int EAST = 0;
  private static final int NORTH = 1;
  private static final int HEADING = 2;
  private static final int SPEED = 3;
  private static final int ACCELERATION = 4;
  private static final int YAW_RATE = 5;
  private static final int SIZE = 6;

  /** Variance that each state gains in a second of ordinary driving; angles are in degrees. */
  private static final double[] PROCESS_NOISE = {1, 1, 4, 0.5, 1.5, 16};

  /** The m/s below which a vehicle can turn ever more abruptly, and those at which that ends. */
  private static final double CRUISING = 20;

  private static final double CORNERING = 5;

  /**
   * Standard deviations of an automotive receiver and its inertial sensors, where none are stated.
   */
  private static final double[] USUAL_ERROR = {0.7, 0.7, 2, 0.3, 0.5, 2};

  /** Standard deviations of a state that has not been measured. */
  private static final double[] UNKNOWN_ERROR = {100, 100, 90, 20, 3, 15};

  /** An innovation counts as no more than this, so that one wild value is forgotten in time. */
  private static final double[] MAX_INNOVATION = {20, 20, 45, 10, 10, 45};

  /** Standard deviations in the 95 % bound of one value, and of a position. */
  private static final double BOUND = 1.96;

  private static final double CIRCLE_BOUND = 2.448;

  /** Seconds over which the innovations are averaged. */
  private static final double ADAPTATION = 3;

  /**
   * Seconds of silence after which an innovation tells of the driving meanwhile, not of the
   * sensors.
   */
  private static final double MAX_ADAPTING_GAP = 2.2;

  /** Seconds of prediction after which the gain is read: the longest interval between CAMs. */
  private static final double GAIN_INTERVAL = 1;

  /** Seconds after which the last state says nothing of the next. */
  private static final double MAX_GAP = 5;

  /** Seconds for which the estimate passes over positions that have jumped. */
  private static final double MAX_COASTING = 5;

  /** Below this many m/s, a heading from satellites is noise. */
  private static final double CRAWL = 1;

  /** East and north stay 0 between two updates: {@link #position} holds them. */
  private final double[] state = new double[SIZE];

  private final DMatrix6x6 covariance = new DMatrix6x6();

  /** The diagonal of R at the last update; 0 for what was not measured. */
  private final double[] noise = new double[SIZE];

  private final double[] meanSquareInnovation = new double[SIZE];
  private final double[] lastInnovation = new double[SIZE];
  // Working space, which holds nothing between two updates: F, F P, a later P, and a column of K.
  private final DMatrix6x6 transition = new DMatrix6x6();
  private final DMatrix6x6 product = new DMatrix6x6();
  private final DMatrix6x6 forecast = new DMatrix6x6();
  private final DMatrix6 column = new DMatrix6();

  private Optional<Position> position = Optional.empty();
  private double time = Scale.NEVER;
  private double positioned = Scale.NEVER;
  private boolean crawling;
  private double gain;

  /**
   * Takes in a report that is newer than the last.
   *
   * @param coast whether to pass over a position that has jumped, rather than to follow it
   * @return whether the position has jumped
   */
  boolean update(double now, Motion motion, boolean coast) {
    double elapsed = now - time;
    if (position.isEmpty() || elapsed > MAX_GAP) {
      motion.position().ifPresent(first -> start(now, first, motion));
      return false;
    }
    time = now;
    spread(covariance, elapsed);
    Displacement travelled = way(elapsed);
    Position predicted = position.get().plus(travelled);
    state[HEADING] -= state[YAW_RATE] * elapsed;
    state[SPEED] = Math.max(0, state[SPEED] + state[ACCELERATION] * elapsed);

    Optional<Displacement> offset = motion.position().map(predicted::to);
    // Beyond a poor receiver's scatter, and what 8 m/s² that nobody reported can add.
    boolean jumped = offset.isPresent() && offset.get().length() > 6 + 4 * elapsed * elapsed;
    OptionalDouble[] innovations = measurements(motion);
    if (offset.isPresent()) {
      innovations[EAST] = OptionalDouble.of(offset.get().east());
      innovations[NORTH] = OptionalDouble.of(offset.get().north());
    }
    if (innovations[HEADING].isPresent()
        && (crawling
            || Math.abs(innovation(HEADING, innovations[HEADING])) > MAX_INNOVATION[HEADING])) {
      // It has turned while its heading was not to be had, further than a linear filter can follow.
      state[HEADING] = innovations[HEADING].getAsDouble();
    }
    crawling = motion.speed().orElse(state[SPEED]) < CRAWL;
    correct(motion, innovations, elapsed, jumped);

    position = Optional.of(predicted.plus(new Displacement(state[EAST], state[NORTH])));
    state[EAST] = 0;
    state[NORTH] = 0;
    if (offset.isPresent() && (!jumped || !coast || now - positioned > MAX_COASTING)) {
      position = jumped ? motion.position() : position;
      positioned = now;
    }
    gain = meanGain();
    return jumped;
  }

  private void start(double now, Position first, Motion motion) {
    OptionalDouble[] measured = measurements(motion);
    CommonOps_DDF6.fill(covariance, 0);
    for (int i = 0; i < SIZE; i++) {
      state[i] = measured[i].orElse(0);
      noise[i] = i <= NORTH || measured[i].isPresent() ? statedNoise(motion, i) : 0;
      covariance.set(i, i, noise[i] > 0 ? noise[i] : UNKNOWN_ERROR[i] * UNKNOWN_ERROR[i]);
    }
    state[HEADING] = motion.heading().orElse(0);
    crawling = measured[HEADING].isEmpty();
    position = Optional.of(first);
    time = now;
    positioned = now;
    gain = meanGain();
  }

  /** All but the position, by state. */
  private static OptionalDouble[] measurements(Motion motion) {
    OptionalDouble none = OptionalDouble.empty();
    boolean moving = motion.speed().orElse(CRAWL) >= CRAWL;
    return new OptionalDouble[] {
      none,
      none,
      moving ? motion.heading() : none,
      motion.speed(),
      motion.acceleration(),
      motion.yawRate()
    };
  }

  /** R is diagonal, so the measurements can be taken one by one, and no matrix is inverted. */
  private void correct(Motion motion, OptionalDouble[] measured, double elapsed, boolean jumped) {
    boolean adapting = elapsed <= MAX_ADAPTING_GAP;
    double step = adapting ? Scale.step(elapsed, ADAPTATION) : 0;
    for (int i = 0; i < SIZE; i++) {
      noise[i] = 0;
      if (measured[i].isPresent()) {
        double innovation =
            Scale.clamp(innovation(i, measured[i]), -MAX_INNOVATION[i], MAX_INNOVATION[i]);
        // In a manoeuvre the filter lags, and must not answer by believing the sensors less.
        // So only the scatter counts. A position is also held to where those sensors lead.
        double square =
            i <= NORTH ? innovation * innovation : Math.pow(innovation - lastInnovation[i], 2) / 2;
        lastInnovation[i] = adapting ? innovation : 0;
        meanSquareInnovation[i] += step * (square - meanSquareInnovation[i]);
        // The innovation's variance is P + R.
        noise[i] = Math.max(statedNoise(motion, i), meanSquareInnovation[i] - covariance.get(i, i));
      }
    }
    for (int i = jumped ? HEADING : EAST; i < SIZE; i++) {
      if (noise[i] > 0) {
        double innovation = innovation(i, measured[i]);
        narrow(covariance, i, noise[i]);
        for (int j = 0; j < SIZE; j++) {
          state[j] += column.get(j, 0) * innovation;
        }
      }
    }
    state[HEADING] = Angles.heading(state[HEADING]);
    state[SPEED] = Math.max(0, state[SPEED]);
    if (crawling) {
      state[YAW_RATE] = motion.yawRate().orElse(0);
    }
  }

  private double innovation(int i, OptionalDouble measured) {
    double difference = measured.getAsDouble() - state[i];
    return i == HEADING ? Angles.signed(difference) : difference;
  }

  /** The stated variance. A claim to be better than usual cannot be checked, and buys no trust. */
  private static double statedNoise(Motion motion, int i) {
    Confidence stated = motion.confidence();
    double error =
        switch (i) {
          case EAST, NORTH ->
              stated
                  .position()
                  .map(ellipse -> ellipse.semiMajor() / CIRCLE_BOUND)
                  .orElse(USUAL_ERROR[i]);
          case HEADING -> stated.heading().orElse(USUAL_ERROR[i] * BOUND) / BOUND;
          case SPEED -> stated.speed().orElse(USUAL_ERROR[i] * BOUND) / BOUND;
          default -> USUAL_ERROR[i];
        };
    return Math.pow(Scale.clamp(error, USUAL_ERROR[i], USUAL_ERROR[i] * 100), 2);
  }

  /** P becomes F P Fᵀ + Q. */
  private void spread(DMatrix6x6 p, double seconds) {
    double course = state[HEADING] - state[YAW_RATE] * seconds / 2;
    Displacement forward = Displacement.along(course, seconds);
    Displacement right = Displacement.along(course + 90, Math.toRadians(distance(seconds)));
    DMatrix6x6 f = transition;
    CommonOps_DDF6.setIdentity(f);
    for (int axis = EAST; axis <= NORTH; axis++) {
      double along = axis == EAST ? forward.east() : forward.north();
      double across = axis == EAST ? right.east() : right.north();
      f.set(axis, HEADING, across);
      f.set(axis, SPEED, along);
      f.set(axis, ACCELERATION, along * seconds / 2);
      f.set(axis, YAW_RATE, -across * seconds / 2);
    }
    f.set(HEADING, YAW_RATE, -seconds);
    f.set(SPEED, ACCELERATION, seconds);
    CommonOps_DDF6.mult(f, p, product);
    CommonOps_DDF6.multTransB(product, f, p);
    for (int i = 0; i < SIZE; i++) {
      double agility =
          i == YAW_RATE
              ? Math.pow(CRUISING / Scale.clamp(state[SPEED], CORNERING, CRUISING), 2)
              : 1;
      double variance = p.get(i, i) + agility * PROCESS_NOISE[i] * seconds;
      p.set(i, i, variance);
      // What nobody measures would grow without end. Scaling its row and column keeps P positive.
      double excess = Math.sqrt(variance) / UNKNOWN_ERROR[i];
      for (int j = 0; excess > 1 && j < SIZE; j++) {
        p.set(i, j, p.get(i, j) / excess);
        p.set(j, i, p.get(j, i) / excess);
      }
    }
  }

  /** Takes one measurement into P, and leaves its gain in {@link #column}. */
  private void narrow(DMatrix6x6 p, int i, double variance) {
    CommonOps_DDF6.extractColumn(p, i, column);
    double total = p.get(i, i) + variance;
    CommonOps_DDF6.multAddOuter(1, p, -1 / total, column, column, p);
    CommonOps_DDF6.divide(column, total);
  }

  /**
   * Equation 2c, by K = P⁺ Hᵀ R⁻¹. The gain of the running filter falls as reports come faster, so
   * it is read for a report that comes {@link #GAIN_INTERVAL} later. A missing position has a gain
   * of 0; other missing measurements are left out.
   */
  private double meanGain() {
    DMatrix6x6 p = forecast;
    p.setTo(covariance);
    spread(p, GAIN_INTERVAL);
    for (int i = 0; i < SIZE; i++) {
      if (noise[i] > 0) {
        narrow(p, i, noise[i]);
      }
    }
    double sum = 0;
    int count = 0;
    for (int i = 0; i < SIZE; i++) {
      sum += noise[i] > 0 ? p.get(i, i) / noise[i] : 0;
      count += noise[i] > 0 || i <= NORTH ? 1 : 0;
    }
    return Scale.clamp(sum / count, 0, 1);
  }

  /** Metres driven in so many seconds; a braking vehicle stops, and does not go back. */
  private double distance(double seconds) {
    double moving =
        state[ACCELERATION] < 0 ? Math.min(seconds, -state[SPEED] / state[ACCELERATION]) : seconds;
    return (state[SPEED] + state[ACCELERATION] * moving / 2) * moving;
  }

  /**
   * The step from the last report to so many seconds later. The chord of an arc has its mean
   * heading.
   */
  Displacement way(double seconds) {
    return Displacement.along(state[HEADING] - state[YAW_RATE] * seconds / 2, distance(seconds));
  }

  /** Where the estimate leads; absent before the first position and long after the last report. */
  Optional<Pose> at(double now) {
    double seconds = now - time;
    return position
        .filter(known -> Math.abs(seconds) <= MAX_GAP)
        .map(
            known ->
                new Pose(
                    known.plus(way(seconds)),
                    Angles.heading(state[HEADING] - state[YAW_RATE] * seconds),
                    Math.max(0, state[SPEED] + state[ACCELERATION] * seconds)));
  }

  /** TI_VPM. */
  OptionalDouble trust() {
    return position.isPresent() ? OptionalDouble.of(gain) : OptionalDouble.empty();
  }

  /** Of the last report. */
  double time() {
    return time;
  }

  /** Of its way, in 1/m and positive to the left. */
  double curvature() {
    return crawling ? 0 : Math.toRadians(state[YAW_RATE]) / Math.max(CRAWL, state[SPEED]);
  }

  /** Forgets the scatter seen so far, where that was not the sender's fault. */
  void forgive() {
    Arrays.fill(meanSquareInnovation, 0);
  }

  void transfer(Tape tape) {
    tape.pass(state);
    tape.pass(noise);
    tape.pass(meanSquareInnovation);
    tape.pass(lastInnovation);
    for (int i = 0; i < SIZE * SIZE; i++) {
      covariance.set(i / SIZE, i % SIZE, tape.pass(covariance.get(i / SIZE, i % SIZE)));
    }
    position = tape.pass(position);
    time = tape.pass(time);
    positioned = tape.pass(positioned);
    crawling = tape.pass(crawling);
    gain = tape.pass(gain);
  }
}
