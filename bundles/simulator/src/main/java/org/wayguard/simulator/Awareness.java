package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Motion;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Message;

/** Sends CAMs by the generation rules of EN 302 637-2, clause 6.1.3, checked on each fix. */
final class Awareness implements Facility {
  /** T_GenCamMax, in fixes. */
  private static final int LONGEST_INTERVAL = 10;

  /** N_GenCam: how many CAMs keep the interval that the dynamics last asked for. */
  private static final int REPEATS = 3;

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
    int last = -LONGEST_INTERVAL;
    int lastPath = -PATH_INTERVAL;
    int interval = LONGEST_INTERVAL;
    int repeats = 0;
    for (int i = 0; i < fixes.size(); i++) {
      Navigation.Fix fix = fixes.get(i);
      if (last >= 0 && changed(fixes.get(last).motion(), fix.motion())) {
        interval = i - last;
        repeats = 0;
      } else if (i - last < interval) {
        continue;
      } else if (++repeats >= REPEATS) {
        interval = LONGEST_INTERVAL;
      }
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

  private static boolean changed(Motion sent, Motion now) {
    return Math.abs(Angles.signed(now.heading().orElseThrow() - sent.heading().orElseThrow())) > 4
        || now.position().orElseThrow().distanceTo(sent.position().orElseThrow()) > 4
        || Math.abs(now.speed().orElseThrow() - sent.speed().orElseThrow()) > 0.5;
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
