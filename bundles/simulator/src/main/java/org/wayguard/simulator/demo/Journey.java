package org.wayguard.simulator.demo;

import java.util.List;
import org.wayguard.api.bus.MessageBus;
import org.wayguard.api.data.Arrival;
import org.wayguard.api.geo.Position;
import org.wayguard.api.station.Judgement;
import org.wayguard.api.vehicle.EgoState;
import org.wayguard.simulator.Airwaves;
import org.wayguard.simulator.Convoy;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.Road;
import org.wayguard.simulator.ground.Outing;

/** The story's world at play: the car, the convoy round it, the pedestrian and the suspension. */
final class Journey {
  /** Straight, with right-hand traffic, and nearly eastwards so that it fills a wide screen. */
  private static final Road ROAD = new Road(new Position(57.78, 12.77), 72, 0, 3.75, 1);

  /** The beat at which the car would hit the pedestrian. */
  static final double MEETING = 42;

  private final Venue venue;
  private final MessageBus bus;
  private final Accelerometers accelerometers;
  private final Operator operator;
  private final Convoy convoy;
  private final Outing.Lap lap;
  private long steps;
  private long frames;
  private boolean pedestrianWaits = true;

  /** All stand at the start. */
  Journey(Venue venue, Outing outing, Airwaves air, Accelerometers accelerometers, Dice dice) {
    this.venue = venue;
    this.accelerometers = accelerometers;
    bus = venue.bus();
    operator = new Operator(venue);
    lap = outing.start(venue.clock(), venue.wiring(), bus, this::locate);
    convoy = new Convoy(ROAD, -Convoy.SPEED * MEETING, lap.start(), Outing.STEP, air, dice);
    lap.cruise();
  }

  static Outing outing(Dice dice) {
    return Outing.towardsPedestrian(ROAD, Convoy.SPEED, MEETING, dice);
  }

  /** Lets a step pass, and gives what has been judged. */
  List<Judgement> step() throws InterruptedException {
    List<Judgement> judged = venue.step();
    lap.advance(this::moved);
    accelerometers.stream(second(), bus);
    return judged;
  }

  private void moved() {
    steps++;
    if (pedestrianWaits) {
      lap.cue(beat());
    }
    convoy.follow(
        lap.odometer(),
        frame -> {
          frames++;
          venue.offer(frame);
        });
  }

  private void locate(Arrival state) {
    venue.offer(convoy.withRadar((EgoState) state));
  }

  /** Until now the pedestrian has kept time with the car, so that they would meet. */
  void letPedestrianCross() {
    pedestrianWaits = false;
  }

  /** Seconds since the start. */
  double second() {
    return steps * Outing.STEP;
  }

  /** How far the car has come, in the beats of the {@link Convoy}. */
  double beat() {
    return lap.odometer() / Convoy.SPEED;
  }

  /** How many frames the station has been sent. */
  long frames() {
    return frames;
  }

  Venue venue() {
    return venue;
  }

  Outing.Lap lap() {
    return lap;
  }

  Operator operator() {
    return operator;
  }

  Accelerometers accelerometers() {
    return accelerometers;
  }
}
