package org.wayguard.trustsystem;

import java.util.Optional;
import java.util.OptionalDouble;

/** The vehicle distance model: a Kalman filter over the gap to the vehicle ahead. */
final class DistanceModel {
  /** Which measurements the data selection took. */
  enum Source {
    FUSED,
    RADAR,
    POSITIONS
  }

  /** The variance of a radar's range, in m². */
  private static final double RADAR_NOISE = 0.1;

  /** The variance that the gap gains in a second, in m². */
  private static final double PROCESS_NOISE = 1;

  /**
   * Standard deviations beyond which a measurement is of another object, and the filter starts
   * anew.
   */
  private static final double GATE = 5;

  private Optional<Source> source = Optional.empty();
  private double distance;
  private double variance;
  private double time;

  /**
   * Takes in what the data selection chose.
   *
   * @param error the 95 % error of {@code byPositions}, which grows with the report's delay
   * @param rate m/s by which the gap opens
   */
  void update(
      double now, OptionalDouble byRadar, OptionalDouble byPositions, double error, double rate) {
    double seconds = Math.max(0, now - time);
    time = now;
    distance += rate * seconds;
    variance = source.isEmpty() ? Double.POSITIVE_INFINITY : variance + PROCESS_NOISE * seconds;
    byRadar.ifPresent(range -> measure(range, RADAR_NOISE));
    byPositions.ifPresent(gap -> measure(gap, error * error / 4));
    source =
        byRadar.isPresent()
            ? Optional.of(byPositions.isPresent() ? Source.FUSED : Source.RADAR)
            : byPositions.isPresent() ? Optional.of(Source.POSITIONS) : Optional.empty();
  }

  private void measure(double value, double noise) {
    if (Double.isInfinite(variance)
        || Math.abs(value - distance) > GATE * Math.sqrt(variance + noise)) {
      distance = value;
      variance = noise;
    } else {
      double gain = variance / (variance + noise);
      distance += gain * (value - distance);
      variance *= 1 - gain;
    }
  }

  /** Metres from bumper to bumper. */
  OptionalDouble distance() {
    return source.isPresent() ? OptionalDouble.of(distance) : OptionalDouble.empty();
  }

  Optional<Source> source() {
    return source;
  }

  void transfer(Tape tape) {
    source = tape.pass(source.map(Source::name)).map(Source::valueOf);
    distance = tape.pass(distance);
    variance = tape.pass(variance);
    time = tape.pass(time);
  }
}
