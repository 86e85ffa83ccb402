package org.wayguard.surroundings.radar;

/** A frame's spectrum by Doppler bin and range bin. Both axes are cyclic. */
final class RangeDoppler {
  final int dopplerBins;
  final int rangeBins;
  final int antennas;

  /** The range bins that are no mirror image. */
  final int usableBins;

  private final double[] parts;
  private final double[] power;

  /** Transforms the frame in place. */
  RangeDoppler(Chirps frame) {
    dopplerBins = frame.chirps();
    rangeBins = frame.samples();
    antennas = frame.antennas();
    usableBins = frame.quadrature() ? rangeBins : rangeBins / 2;
    parts = frame.parts();
    power = new double[dopplerBins * rangeBins];
    double[] scratch = new double[2 * Math.max(dopplerBins, rangeBins)];
    Transform range = new Transform(rangeBins);
    for (int row = 0; row < dopplerBins * antennas; row++) {
      range.apply(parts, 2 * row * rangeBins, 2, scratch);
    }
    Transform doppler = new Transform(dopplerBins);
    for (int column = 0; column < antennas * rangeBins; column++) {
      doppler.apply(parts, 2 * column, 2 * antennas * rangeBins, scratch);
    }
    for (int row = 0; row < dopplerBins * antennas; row++) {
      int cells = row / antennas * rangeBins;
      for (int bin = 0, at = 2 * row * rangeBins; bin < rangeBins; bin++, at += 2) {
        power[cells + bin] += parts[at] * parts[at] + parts[at + 1] * parts[at + 1];
      }
    }
  }

  /** Summed over the antennas. */
  double power(int doppler, int range) {
    return power[wrap(doppler, dopplerBins) * rangeBins + wrap(range, rangeBins)];
  }

  /** The complex value of a cell at each antenna. */
  double[] snapshot(int doppler, int range) {
    double[] values = new double[2 * antennas];
    for (int antenna = 0; antenna < antennas; antenna++) {
      System.arraycopy(
          parts, 2 * ((doppler * antennas + antenna) * rangeBins + range), values, 2 * antenna, 2);
    }
    return values;
  }

  /** For an index that is at most one turn outside. */
  private static int wrap(int index, int length) {
    return index < 0 ? index + length : index >= length ? index - length : index;
  }
}
