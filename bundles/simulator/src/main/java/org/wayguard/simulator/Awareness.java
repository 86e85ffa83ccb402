package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.CamCadence;
import org.wayguard.api.message.Message;

/** Sends CAMs by the generation rules of EN 302 637-2, clause 6.1.3, checked on each fix. */
final class Awareness implements Facility {

  /** Fixes between low-frequency containers. */
  private static final int PATH_INTERVAL = 5;

  /** Seconds; a station that is there from the start has been driving before. */
  private static final double LONG_AGO = -60;

  private final double pathSince;

  /** With a path history that reaches back before the scene. */
  Awareness() {
    this(LONG_AGO);
  }

  /** With a path history that was cleared at a second of the scene. */
  Awareness(double pathSince) {
    this.pathSince = pathSince;
  }

  @Override
  public List<Message> messages(Pseudonym sender, Navigation navigation) {
    List<Navigation.Fix> fixes = navigation.fixes(sender.from(), sender.to());
    List<Message> cams = new ArrayList<>();
    CamCadence cadence = new CamCadence();
    int last = 0;
    int lastPath = -PATH_INTERVAL;

    for (int i = 0; i < fixes.size(); i++) {
      Navigation.Fix fix = fixes.get(i);
      double elapsed = fix.second() - fixes.get(last).second();
      if (!cadence.isDue(elapsed, fix.motion())) {
        continue;
      }
      cadence.sent(elapsed, fix.motion());
      last = i;
      Cam cam = cam(sender, fix);
      if (i - lastPath >= PATH_INTERVAL) {
        lastPath = i;
        cam = cam.withPath(Optional.of(navigation.path(fix, pathSince)));
      }
      cams.add(cam);
    }
    return cams;
  }

  private static Cam cam(Pseudonym sender, Navigation.Fix fix) {
    Body body = sender.vehicle().body();
    Pose pose = sender.vehicle().course().at(fix.second());
    // Drag and the engine alone slow a car by about 0.5 m/s².
    boolean braking = pose.acceleration() < -0.5 || pose.speed() == 0;
    return Cam.of(sender.station(), body.type(), fix.time(), fix.motion())
        .withSize(body.length(), body.width())
        .withControls(Set.of(braking ? Cam.Control.BRAKE_PEDAL : Cam.Control.GAS_PEDAL));
  }
}
