package org.wayguard.surroundings.radar;

import org.wayguard.surroundings.sensor.SensorSettings;

/**
 * What a radar sends, which its samples do not tell.
 *
 * @param frequency Hz at a chirp's first sample
 * @param slope Hz/s
 * @param sampleRate samples a second
 * @param chirpPeriod seconds from one chirp to the next, of whichever transmitter
 * @param transmitters that take turns
 * @param spacing wavelengths from an antenna to the next, positive to the left
 */
record Waveform(
    double frequency,
    double slope,
    double sampleRate,
    double chirpPeriod,
    int transmitters,
    double spacing) {
  private static final double LIGHT = 299_792_458;

  static Waveform of(SensorSettings settings) {
    return new Waveform(
        settings.frequency(),
        settings.slope(),
        settings.sampleRate(),
        settings.chirpPeriod(),
        settings.transmitters(),
        settings.mirrored() ? -settings.antennaSpacing() : settings.antennaSpacing());
  }

  /** Metres at which the beat frequency reaches the sample rate. */
  double farthest() {
    return range(sampleRate);
  }

  /** Metres of a beat frequency. */
  double range(double beat) {
    return beat * LIGHT / (2 * slope);
  }

  /** Chirps of one transmitter in a second. */
  double repetition() {
    return 1 / (transmitters * chirpPeriod);
  }

  /** m/s of a Doppler frequency. A peak's phase is that of the middle of the sampled sweep. */
  double speed(double doppler, int samples) {
    return doppler * LIGHT / (2 * frequency + slope * samples / sampleRate);
  }
}
