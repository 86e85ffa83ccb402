package org.wayguard.surroundings.radar;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Bytes;

/** The signal processing of an FMCW radar, from chirps to echoes. */
final class EchoFinder {
  /** Metres within which a peak is the transmitter's own leakage, or the radome. */
  private static final double NEAREST = 0.25;

  /** What depends on the frame's shape alone, and is costly to make. */
  private record Design(List<Integer> shape, Cfar cfar, AntennaRow row) {}

  private final Waveform waveform;
  private final double falseAlarmRate;
  private @Nullable Design design;

  EchoFinder(Waveform waveform, double falseAlarmRate) {
    this.waveform = waveform;
    this.falseAlarmRate = falseAlarmRate;
  }

  Reception find(Bytes bytes) throws BadInputException {
    Chirps frame = Chirps.read(bytes);
    if (frame.antennas() % waveform.transmitters() != 0) {
      throw new BadInputException(
          "its "
              + frame.antennas()
              + " antennas cannot be shared among "
              + waveform.transmitters()
              + " transmitters; set transmitters");
    } else if (frame.samples() / waveform.sampleRate() > waveform.chirpPeriod() * (1 + 1e-9)) {
      throw new BadInputException(
          "its "
              + frame.samples()
              + " samples take longer than a chirp; set sampleRate and chirpPeriod");
    }
    RangeDoppler map = new RangeDoppler(frame);
    List<Integer> shape = List.of(frame.chirps(), frame.antennas(), frame.samples());
    if (design == null || !design.shape().equals(shape)) {
      design = new Design(shape, new Cfar(map, falseAlarmRate), new AntennaRow(frame.antennas()));
    }
    List<Echo> echoes = new ArrayList<>();
    for (Peak peak : Peak.all(map, design.cfar())) {
      // The bins at both ends hold the converter's offset.
      if (peak.range() > 0 && peak.range() < map.usableBins - 1) {
        echoes.addAll(echoes(peak, map, design.row()));
      }
    }
    return new Reception(waveform, frame, map, echoes);
  }

  private List<Echo> echoes(Peak peak, RangeDoppler map, AntennaRow row) {
    double cycles = peak.exactDoppler(map);
    double doppler = cycles * waveform.repetition();
    // The Doppler shift is part of the beat frequency.
    double range =
        waveform.range(peak.exactRange(map) * waveform.sampleRate() / map.rangeBins - doppler);
    if (range < NEAREST) {
      return List.of();
    }
    double[] values = map.snapshot(peak.doppler(), peak.range());
    int receivers = map.antennas / waveform.transmitters();
    // The target moves on while the transmitters take turns, which would bend the angle.
    for (int turn = 1; turn < waveform.transmitters(); turn++) {
      AntennaRow.turnBack(
          values,
          turn * receivers,
          (turn + 1) * receivers,
          cycles * turn / waveform.transmitters());
    }
    double noise = Math.max(peak.noise(), 1e-15 * peak.power()) / map.antennas;
    // Noise in a beam is exponential, and there are as many independent beams as antennas.
    double floor = noise / map.antennas * Math.log(map.antennas / falseAlarmRate);
    return row.waves(values, floor).stream()
        .map(
            wave ->
                new Echo(
                    range,
                    waveform.speed(doppler, map.rangeBins),
                    // The path to an antenna on the target's side is shorter, and its phase lower.
                    Math.max(-1, Math.min(1, -wave.step() / waveform.spacing())),
                    row.stepError(wave, noise) / Math.abs(waveform.spacing()),
                    wave.power() / noise))
        .toList();
  }
}
