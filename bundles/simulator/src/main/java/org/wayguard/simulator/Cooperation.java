package org.wayguard.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.wayguard.api.geo.Angles;
import org.wayguard.api.geo.Displacement;
import org.wayguard.api.message.Cam;
import org.wayguard.api.message.Iclcm;
import org.wayguard.api.message.Message;

/** What a vehicle in a platoon sends: CAMs that name its lane, and iCLCMs. */
final class Cooperation implements Facility {
  /** Fixes between iCLCMs. */
  private static final int INTERVAL = 2;

  /** Seconds over which the range rate is taken. */
  private static final double STEP = 0.1;

  private final Platooner self;
  private final List<Platooner> all;
  private final double headway;
  private final double cruiseSpeed;

  Cooperation(Platooner self, List<Platooner> all, double headway, double cruiseSpeed) {
    this.self = self;
    this.all = all;
    this.headway = headway;
    this.cruiseSpeed = cruiseSpeed;
  }

  @Override
  public List<Message> messages(Pseudonym sender, Navigation navigation) {
    List<Message> messages = new ArrayList<>();
    for (Message cam : new Awareness().messages(sender, navigation)) {
      messages.add(withLane((Cam) cam, navigation.at(cam.time().orElseThrow()).second()));
    }
    List<Navigation.Fix> fixes = navigation.fixes(sender.from(), sender.to());
    for (int i = 1; i < fixes.size(); i += INTERVAL) {
      messages.add(iclcm(fixes.get(i)));
    }
    messages.sort(Comparator.comparing(message -> message.time().orElseThrow()));
    return messages;
  }

  private Cam withLane(Cam cam, double second) {
    return new Cam(
        cam.station(),
        cam.stationType(),
        cam.time(),
        cam.motion(),
        cam.length(),
        cam.width(),
        OptionalInt.of(self.lane(second)),
        cam.controls(),
        cam.path());
  }

  private Iclcm iclcm(Navigation.Fix fix) {
    double second = fix.second();
    Course course = self.vehicle.course();
    OptionalLong backward = named(self.backward, second);
    int lane = self.lane(second);
    return new Iclcm(
        self.station,
        Optional.of(fix.time()),
        new Iclcm.Control(
            // A car's rear overhang is about a fifth of its length.
            0.8 * self.vehicle.body().length(),
            Iclcm.Controller.COOPERATIVE_ADAPTIVE_CRUISE,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.of(course.at(second).acceleration()),
            OptionalDouble.of(headway),
            OptionalDouble.of(cruiseSpeed)),
        self.leader(all, second).map(leader -> mio(leader, second)).orElse(Iclcm.Mio.NONE),
        OptionalInt.of(lane),
        new Iclcm.Pairing(named(self.forward, second), backward, backward.isPresent()),
        self.flags.keySet().stream()
            .filter(flag -> self.span(flag).covers(second))
            .collect(Collectors.toSet()),
        // Platoon A, on the left, is 1; platoon B is 2.
        new Iclcm.Scenario(lane == Platooner.LEFT_LANE ? 1 : 2, 0, Iclcm.Intention.STRAIGHT, 0),
        Optional.empty());
  }

  private Iclcm.Mio mio(Platooner leader, double second) {
    Displacement way = way(leader, second);
    double heading = self.vehicle.course().at(second).heading();
    return new Iclcm.Mio(
        OptionalLong.of(leader.station),
        OptionalDouble.of(way.length()),
        OptionalDouble.of(Angles.signed(way.bearing() - heading)),
        OptionalDouble.of((way.length() - way(leader, second - STEP).length()) / STEP));
  }

  /** From its front to the leader's rear. */
  private Displacement way(Platooner leader, double second) {
    Displacement rear = leader.vehicle.course().at(second).point(leader.vehicle.body().length(), 0);
    return self.vehicle.course().at(second).to(rear);
  }

  private static OptionalLong named(List<Platooner.Partner> partners, double second) {
    return partners.stream()
        .filter(partner -> partner.span().covers(second))
        .mapToLong(partner -> partner.who().station)
        .findFirst();
  }
}
