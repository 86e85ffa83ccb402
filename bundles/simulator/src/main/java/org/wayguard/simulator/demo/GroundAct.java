package org.wayguard.simulator.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.security.TrustMaterial;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Station;
import org.wayguard.simulator.ground.Outing;

/** A closed-loop scenario: the car is to be stopped if there is a danger, and only then. */
final class GroundAct implements Act {
  /** m/s: 54 km/h, as in the story. */
  private static final double SPEED = 15;

  /** Drives that time-outs may spoil. */
  private static final int ATTEMPTS = 3;

  /** The causes that the ground gives. Any other comes from the machine, or from the user. */
  private static final Set<String> OF_THE_GROUND =
      Set.of("object-in-zone", "outside-lane", "wrong-way");

  private final String name;
  private final Outing outing;
  private final Needs needs;
  private Optional<Outing.Lap> last = Optional.empty();

  GroundAct(String name, long seed, Path folder) throws IOException {
    this.name = name;
    outing = Outing.of(name, seed, SPEED);
    needs = new Needs(outing.settings(folder), TrustMaterial.NONE, List.of());
  }

  @Override
  public Needs needs() {
    return needs;
  }

  /** In simulated time it is the drive of {@code simulate}, which spares the costly sensors. */
  void simulate(Backstage backstage, Narrator narrator) throws BadInputException, IOException {
    announce(narrator);
    Outing.Ending ending =
        outing.simulate(backstage.service(Station.class), backstage.service(Settings.class));
    narrator.report(name, result(ending));
  }

  @Override
  public void play(Venue venue, Narrator narrator) throws IOException, InterruptedException {
    Optional<Result> result = Optional.empty();
    for (int attempt = 0; attempt < ATTEMPTS && result.isEmpty(); attempt++) {
      announce(narrator);
      result = drive(venue, narrator);
    }
    narrator.report(name, result.orElse(new Result(false, "Every drive was interrupted.")));
  }

  /** Absent if the drive was spoilt. */
  private Optional<Result> drive(Venue venue, Narrator narrator)
      throws IOException, InterruptedException {
    Outing.Lap lap = outing.start(venue.clock(), venue.wiring(), venue.bus(), venue::offer);
    last = Optional.of(lap);
    Operator operator = new Operator(venue);
    boolean spoilt = false;
    while (!operator.givesUp()) {
      linger(venue);
      if (operator.watch()) {
        spoilt =
            !operator.stoppedByUser() && Collections.disjoint(operator.causes(), OF_THE_GROUND);
        narrator.note(
            name,
            spoilt
                ? operator.interruption()
                : "The brake applies: " + operator.causesInWords() + ".");
      }
      if (!operator.started()) {
        operator.arm();
      }
      Optional<Outing.Ending> ending =
          lap.ending(operator.released() ? List.of() : operator.causes());
      if (spoilt && lap.speed() == 0) {
        return Optional.empty();
      } else if (!spoilt && ending.isPresent()) {
        return ending.map(GroundAct::result);
      }
    }
    return Optional.of(new Result(false, operator.surrender()));
  }

  @Override
  public void linger(Venue venue) throws InterruptedException {
    venue.step();
    last.orElseThrow().advance(() -> {});
  }

  private void announce(Narrator narrator) throws IOException {
    narrator.announce(Outing.scenarios().get(name) + ".");
  }

  private static Result result(Outing.Ending ending) {
    String reasons =
        ending.reasons().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return Result.of(
        ending.expected(),
        "Outcome: %s%s. The least gap was %.1f m.",
        ending.outcome(),
        reasons.isEmpty() ? "" : " (" + reasons + ")",
        ending.leastGap());
  }
}
