package org.wayguard.messaging;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.CamCadence;
import org.wayguard.api.message.StationType;
import org.wayguard.api.network.Hop;

/** The cooperative awareness basic service: the generation rules of ETSI EN 302 637-2, 6.1.3. */
final class CaService {
  /** T_CheckCamGen, in seconds. */
  static final double CHECK_INTERVAL = 0.01;

  /** Seconds between two low-frequency containers, at least. */
  private static final double LOW_FREQUENCY = 0.5;

  /**
   * The metres that a CAM's path history covers, and the most points that the standard lets it
   * have.
   */
  private static final double PATH_LENGTH = 200;

  private static final int PATH_POINTS = 23;

  private final Context context;
  private final Ego ego;
  private final Pseudonyms pseudonyms;
  private final Originator originator;
  private final Gatekeeper gate;
  private final Stopwatch sinceCam;
  private final Stopwatch sinceLowFrequency;
  private Optional<Instant> lastFix = Optional.empty();

  private final CamCadence cadence = new CamCadence();
  private boolean queued;

  CaService(
      Context context, Ego ego, Pseudonyms pseudonyms, Originator originator, Gatekeeper gate) {
    this.context = context;
    this.ego = ego;
    this.pseudonyms = pseudonyms;
    this.originator = originator;
    this.gate = gate;
    sinceCam = new Stopwatch(context.clock());
    sinceLowFrequency = new Stopwatch(context.clock());
  }

  /** Asks for a turn if a CAM is due. The wait for the turn is what T_GenCam_Dcc stands for. */
  void check() {
    if (!queued && due()) {
      queued = true;
      gate.queue(TrafficClass.AWARENESS, Count.CAMS, this::generate);
    }
  }

  private boolean due() {
    double elapsed = sinceCam.seconds();
    // A second CAM of the same fix would look like a replay.
    return context.settings().cam()
        && elapsed >= CamCadence.MIN_INTERVAL
        && !lastFix.equals(Optional.of(ego.fix().time()))
        && cadence.isDue(elapsed, ego.fix().motion());
  }

  private Optional<Hop> generate() {
    queued = false;
    if (!context.settings().cam()) {
      return Optional.empty();
    }
    cadence.sent(sinceCam.seconds(), ego.fix().motion());
    sinceCam.restart();
    lastFix = Optional.of(ego.fix().time());
    return originator.singleHop(context.encode(cam(ego.fix())));
  }

  private Cam cam(Fix fix) {
    Pseudonym own = pseudonyms.current();
    StationType type = context.stationType();
    if (type == StationType.ROAD_SIDE_UNIT) {
      Motion place =
          Motion.UNKNOWN.withPosition(fix.position()).withConfidence(fix.motion().confidence());
      OptionalDouble altitude = fix.motion().altitude();
      return Cam.of(
          own.station,
          type,
          fix.time(),
          altitude.isPresent() ? place.withAltitude(altitude.getAsDouble()) : place);
    }
    Cam cam =
        Cam.of(own.station, type, fix.time(), fix.motion())
            .withSize(context.settings().length(), context.settings().width());
    if (sinceLowFrequency.seconds() < LOW_FREQUENCY) {
      return cam;
    }
    sinceLowFrequency.restart();
    return cam.withPath(Optional.of(own.path.behind(fix, PATH_LENGTH, PATH_POINTS)));
  }
}
