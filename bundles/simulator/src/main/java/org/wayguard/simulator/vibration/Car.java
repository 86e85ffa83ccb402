package org.wayguard.simulator.vibration;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wayguard.tables.Values;

/**
 * A car of eleven degrees of freedom: the body's heave, pitch and roll, four wheels and four top
 * mounts. Twelve accelerometers measure upwards, in m/s² and with gravity. The same conditions give
 * the same samples, in whatever portions they are taken.
 */
public final class Car {
  /** The wheels' accelerometers. */
  public static final List<String> INPUTS = names("wheel");

  /** Those on the top mounts, then those on the body above them. */
  public static final List<String> OUTPUTS =
      Stream.concat(names("mount").stream(), names("body").stream()).toList();

  public static final List<String> CHANNELS =
      Stream.concat(INPUTS.stream(), OUTPUTS.stream()).toList();

  private static final double GRAVITY = 9.81;
  private static final double LEAST_STEPS_A_SECOND = 4000;

  /** The stretch over which a healthy twin shows each sensor's RMS. */
  private static final double CALIBRATION_SECONDS = 20;

  private static final double RUN_UP_SECONDS = 3;

  private static final Corner[] CORNERS = Corner.values();

  /**
   * A drive.
   *
   * @param rate samples a second, from 50 to 5000
   * @param speed m/s, from 1 to 40
   * @param roughness the height of the bumps over that of ISO 8608's class C; 0 is standstill
   * @param noise each sensor's, as a share of its RMS on a healthy car at 15 m/s on class C
   */
  public record Trip(long seed, double rate, double speed, double roughness, double noise) {
    /** At 500 Hz and 15 m/s on class C, with 3 % noise. */
    public static Trip usual(long seed) {
      return new Trip(seed, 500, 15, 1, 0.03);
    }
  }

  private final Mass heave = new Mass(1500);
  private final Mass pitch = new Mass(2500);
  private final Mass roll = new Mass(600);
  private final List<Suspension> suspensions;
  private final Profile road;
  private final SplittableRandom hiss;
  private final double[] noise = new double[CHANNELS.size()];
  private final double rate;
  private final int substeps;
  private final double step;
  private double time;

  public Car(Trip trip, Fault fault) {
    rate = trip.rate();
    substeps = (int) Math.ceil(LEAST_STEPS_A_SECOND / rate);
    step = 1 / rate / substeps;
    hiss = new SplittableRandom(trip.seed());
    road = new Profile(hiss.split(), trip.speed() * step, trip.roughness());
    suspensions = Stream.of(CORNERS).map(corner -> new Suspension(corner, fault)).toList();
    // It is under way when the recording starts.
    for (time = -RUN_UP_SECONDS; time < 0; ) {
      advance();
    }
    if (trip.noise() > 0) {
      double[][] twin =
          new Car(new Trip(0, rate, Trip.usual(0).speed(), 1, 0), Fault.NONE)
              .next((int) (CALIBRATION_SECONDS * rate));
      Arrays.setAll(noise, channel -> trip.noise() * vibration(twin[channel]));
    }
  }

  private static List<String> names(String part) {
    return Stream.of(Corner.values()).map(corner -> part + "_" + Values.code(corner)).toList();
  }

  private static double vibration(double[] samples) {
    return Math.sqrt(
        Arrays.stream(samples).map(a -> Math.pow(a - GRAVITY, 2)).average().orElseThrow());
  }

  /** Drives on, and gives that many samples for each of the {@link #CHANNELS}. */
  public double[][] next(int count) {
    double[][] samples = new double[CHANNELS.size()][count];
    double[] before = speeds();
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < substeps; k++) {
        advance();
      }
      // The mean acceleration since the last sample, as an integrating converter gives it.
      double[] after = speeds();
      for (int c = 0; c < after.length; c++) {
        samples[c][i] = GRAVITY + (after[c] - before[c]) * rate + noise[c] * hiss.nextGaussian();
      }
      before = after;
    }
    return samples;
  }

  /** Gives it another fault, without a seam in the samples. */
  public void suffer(Fault fault) {
    suspensions.forEach(suspension -> suspension.suffer(fault));
  }

  private void advance() {
    road.step();
    double force = 0;
    double pitching = 0;
    double rolling = 0;
    for (int i = 0; i < CORNERS.length; i++) {
      Corner corner = CORNERS[i];
      double height = heave.position + corner.ahead * pitch.position + corner.left * roll.position;
      double push =
          suspensions.get(i).step(road.height(corner), height, bodySpeed(corner), time, step);
      force += push;
      pitching += push * corner.ahead;
      rolling += push * corner.left;
    }
    heave.push(force, step);
    pitch.push(pitching, step);
    roll.push(rolling, step);
    time += step;
  }

  private double bodySpeed(Corner corner) {
    return heave.speed + corner.ahead * pitch.speed + corner.left * roll.speed;
  }

  private double[] speeds() {
    double[] speeds = new double[3 * CORNERS.length];
    for (int i = 0; i < CORNERS.length; i++) {
      speeds[i] = suspensions.get(i).wheel.speed;
      speeds[CORNERS.length + i] = suspensions.get(i).mount.speed;
      speeds[2 * CORNERS.length + i] = bodySpeed(CORNERS[i]);
    }
    return speeds;
  }
}
