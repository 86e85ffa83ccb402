package org.wayguard.surroundings.radar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;

/** A cell that passes the CFAR test, is the highest of its nine, and is no side lobe. */
record Peak(int doppler, int range, double power, double noise) {
  /** More than this is interference, and the frame is refused. */
  private static final int MAX_PEAKS = 4096;

  /** What lies 120 dB below the strongest cell is the rounding of the samples. */
  static final double DYNAMIC_RANGE = 1e-12;

  /** The strongest first. */
  static List<Peak> all(RangeDoppler map, Cfar cfar) throws BadInputException {
    List<Peak> tops = new ArrayList<>();
    for (int doppler = 0; doppler < map.dopplerBins; doppler++) {
      for (int range = 0; range < map.rangeBins; range++) {
        if (cfar.passes(map, doppler, range) && isTop(map, doppler, range)) {
          tops.add(
              new Peak(doppler, range, map.power(doppler, range), cfar.noise(map, doppler, range)));
        }
      }
    }
    tops.sort(Comparator.comparingDouble(Peak::power).reversed());
    List<Peak> peaks = new ArrayList<>();
    for (Peak top : tops) {
      double leaked = peaks.stream().mapToDouble(stronger -> stronger.leakInto(top, map)).sum();
      if (top.power() > DYNAMIC_RANGE * tops.get(0).power()
          && Math.sqrt(top.power()) > leaked + Math.sqrt(cfar.factor() * top.noise())) {
        peaks.add(top);
      }
      if (peaks.size() > MAX_PEAKS) {
        throw new BadInputException(
            "has more than "
                + MAX_PEAKS
                + " peaks: the radar is jammed, or falseAlarmRate is too high");
      }
    }
    return peaks;
  }

  /** In bins, between the whole ones. */
  double exactRange(RangeDoppler map) {
    return range
        + Transform.offset(map.power(doppler, range - 1), power, map.power(doppler, range + 1));
  }

  /** In cycles from one chirp to the same transmitter's next, from −0.5 to 0.5. */
  double exactDoppler(RangeDoppler map) {
    double bins =
        doppler
            + Transform.offset(map.power(doppler - 1, range), power, map.power(doppler + 1, range));
    return Math.IEEEremainder(bins / map.dopplerBins, 1);
  }

  private double leakInto(Peak other, RangeDoppler map) {
    return Math.sqrt(power)
        * Transform.leakage(apart(doppler, other.doppler, map.dopplerBins))
        * Transform.leakage(apart(range, other.range, map.rangeBins));
  }

  private static int apart(int one, int other, int bins) {
    return Math.min(Math.abs(one - other), bins - Math.abs(one - other));
  }

  /** Of equal neighbours, all are tops; the later ones then count as leakage. */
  private static boolean isTop(RangeDoppler map, int doppler, int range) {
    return IntStream.range(0, 9)
        .allMatch(
            i -> map.power(doppler + i / 3 - 1, range + i % 3 - 1) <= map.power(doppler, range));
  }
}
