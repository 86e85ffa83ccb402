package org.wayguard.surroundings.radar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Finds the plane waves in what a uniform row of antennas has received: the strongest is fitted and
 * taken away, then the next, and all are fitted again in turn (RELAX, by Li and Stoica). So a
 * person who stands as far away as a parked car is not lost in its cell.
 */
final class AntennaRow {
  /**
   * A plane wave.
   *
   * @param step cycles of phase from an antenna to the next, from −0.5 to 0.5
   * @param real its value at the first antenna, with {@code imaginary}
   */
  record Wave(double step, double real, double imaginary) {
    /** At one antenna. */
    double power() {
      return real * real + imaginary * imaginary;
    }
  }

  /** Beams formed for each antenna, before interpolation. */
  private static final int PADDING = 16;

  /** Antennas that differ by 15° of phase make ghosts that stay below this share, −14 dB. */
  private static final double WEAKEST = 0.04;

  private static final int MAX_WAVES = 3;
  private static final int ROUNDS = 6;

  private final int antennas;
  private final int beams;
  private final DoubleFFT_1D fft;

  AntennaRow(int antennas) {
    this.antennas = antennas;
    beams = PADDING * Integer.highestOneBit(antennas);
    fft = new DoubleFFT_1D(beams);
  }

  /** Turns the values from {@code from} to before {@code to} back by some cycles. */
  static void turnBack(double[] values, int from, int to, double cycles) {
    double cosine = Math.cos(2 * Math.PI * cycles);
    double sine = Math.sin(2 * Math.PI * cycles);
    for (int at = 2 * from; at < 2 * to; at += 2) {
      double real = values[at];
      values[at] = real * cosine + values[at + 1] * sine;
      values[at + 1] = values[at + 1] * cosine - real * sine;
    }
  }

  /**
   * At least one wave, the strongest first. The values are used up.
   *
   * @param floor the power that a further wave must have
   */
  List<Wave> waves(double[] values, double floor) {
    List<Wave> waves = new ArrayList<>(List.of(take(values)));
    // A wave has three unknowns and an antenna gives two numbers; half must be left over.
    while (waves.size() < Math.min(MAX_WAVES, antennas / 3)) {
      List<Wave> more = new ArrayList<>(waves);
      more.add(take(values));
      if (more.get(waves.size()).power() < floor) {
        break;
      }
      for (int i = 0; i < ROUNDS * more.size(); i++) {
        add(values, more.get(i % more.size()), 1);
        more.set(i % more.size(), take(values));
      }
      more.sort(Comparator.comparingDouble(Wave::power).reversed());
      if (more.get(waves.size()).power() < Math.max(floor, WEAKEST * more.get(0).power())) {
        break;
      }
      waves = more;
    }
    return waves;
  }

  /** The Cramér–Rao bound of a wave's step, for noise of some power at each antenna. */
  double stepError(Wave wave, double noise) {
    return Math.sqrt(6 * noise / (wave.power() * antennas * (antennas * antennas - 1)))
        / (2 * Math.PI);
  }

  /** Fits the strongest wave and subtracts it. */
  private Wave take(double[] values) {
    double[] spectrum = Arrays.copyOf(values, 2 * beams);
    fft.complexForward(spectrum);
    double[] power = new double[beams];
    int best = 0;
    for (int beam = 0; beam < beams; beam++) {
      power[beam] =
          spectrum[2 * beam] * spectrum[2 * beam] + spectrum[2 * beam + 1] * spectrum[2 * beam + 1];
      best = power[beam] > power[best] ? beam : best;
    }
    double below = power[(best + beams - 1) % beams];
    double above = power[(best + 1) % beams];
    double bend = 2 * power[best] - below - above;
    double step =
        Math.IEEEremainder((best + (bend > 0 ? (above - below) / (2 * bend) : 0)) / beams, 1);
    double[] aligned = values.clone();
    double real = 0;
    double imaginary = 0;
    for (int antenna = 0; antenna < antennas; antenna++) {
      turnBack(aligned, antenna, antenna + 1, step * antenna);
      real += aligned[2 * antenna];
      imaginary += aligned[2 * antenna + 1];
    }
    Wave wave = new Wave(step, real / antennas, imaginary / antennas);
    add(values, wave, -1);
    return wave;
  }

  private void add(double[] values, Wave wave, int sign) {
    double[] value = {sign * wave.real(), sign * wave.imaginary()};
    for (int antenna = 0; antenna < antennas; antenna++) {
      values[2 * antenna] += value[0];
      values[2 * antenna + 1] += value[1];
      turnBack(value, 0, 1, -wave.step());
    }
  }
}
