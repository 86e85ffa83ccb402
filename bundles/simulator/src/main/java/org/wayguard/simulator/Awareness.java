package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
    Generator generator = new Generator(sender, navigation);
    List<Message> cams = new ArrayList<>();
    for (Navigation.Fix fix : navigation.fixes(sender.from(), sender.to())) {
      generator.next(fix).ifPresent(cams::add);
    }
    return cams;
  }

  /** The CAMs of one sender, as its fixes come. */
  final class Generator {
    private final Pseudonym sender;
    private final Navigation navigation;
    private final CamCadence cadence = new CamCadence();
    private OptionalDouble last = OptionalDouble.empty();
    private int sincePath = PATH_INTERVAL;

    Generator(Pseudonym sender, Navigation navigation) {
      this.sender = sender;
      this.navigation = navigation;
    }

    Optional<Cam> next(Navigation.Fix fix) {
      sincePath++;
      double elapsed = fix.second() - last.orElse(fix.second());
      if (!cadence.isDue(elapsed, fix.motion())) {
        return Optional.empty();
      }
      cadence.sent(elapsed, fix.motion());
      last = OptionalDouble.of(fix.second());
      Cam cam = cam(sender, fix);
      if (sincePath < PATH_INTERVAL) {
        return Optional.of(cam);
      }
      sincePath = 0;
      return Optional.of(cam.withPath(Optional.of(navigation.path(fix, pathSince))));
    }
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
