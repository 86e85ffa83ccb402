package org.wayguard.surroundings.radar;

import java.util.List;

/** A frame's spectrum, and the echoes in it with the strongest peak first. */
record Reception(Waveform waveform, Chirps frame, RangeDoppler map, List<Echo> echoes) {
  /** Metres of a range bin. */
  double rangeCell() {
    return waveform.farthest() / map.rangeBins;
  }

  /** m/s of a Doppler bin. */
  double speedCell() {
    return waveform.speed(waveform.repetition() / map.dopplerBins, map.rangeBins);
  }
}
