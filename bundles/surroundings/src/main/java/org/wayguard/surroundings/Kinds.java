package org.wayguard.surroundings;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import org.wayguard.surroundings.camera.BoxDetector;
import org.wayguard.surroundings.feed.Address;
import org.wayguard.surroundings.lidar.Lidar;
import org.wayguard.surroundings.radar.CanTracks;
import org.wayguard.surroundings.radar.ChirpDetector;
import org.wayguard.surroundings.sensor.CanDetector;
import org.wayguard.surroundings.sensor.Detector;
import org.wayguard.surroundings.sensor.SensorSettings;

/** The detector for each kind of sensor. A refusal starts with the key that is at fault. */
final class Kinds {
  private static final System.Logger LOG = System.getLogger(Kinds.class.getName());

  private Kinds() {}

  /** Refuses what can be told without opening anything. */
  static void check(SensorSettings settings, Address source) throws BadInputException {
    if (source.scheme() != Address.Scheme.CAN) {
      Detector unused = detector(settings);
    } else if (!settings.kind().equals("radar")) {
      throw new BadInputException("source: only a radar can be read from CAN");
    }
  }

  /** For a sensor that watches the track, which must see as far as it claims. */
  static Detector detector(SensorSettings settings) throws BadInputException {
    if (settings.kind().equals("radar")) {
      ChirpDetector.check(settings);
      return new ChirpDetector(settings);
    }
    return settings.kind().equals("camera") ? new BoxDetector(settings) : Lidar.of(settings);
  }

  static CanDetector canDetector(SensorSettings settings, Path home) throws BadInputException {
    return new CanTracks(settings, Optional.of(home), warning -> LOG.log(Level.WARNING, warning));
  }
}
