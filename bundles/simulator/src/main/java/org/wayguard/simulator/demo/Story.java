package org.wayguard.simulator.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.simulator.Airwaves;
import org.wayguard.simulator.Dice;
import org.wayguard.simulator.ground.Outing;

/** One drive of about a minute, with seven chapters. */
final class Story implements Act {
  /** Seconds after which a drive that is stopped again and again is given up. */
  private static final double LONGEST = 300;

  /**
   * Seconds. Traffic control keeps clear of a sender's last admitted CAM for this long, even once
   * the sender is erroneous. In the default 3.5 s the car would reach the ghost's, and be stopped.
   */
  private static final double CAM_LIFETIME = 1.5;

  private final Airwaves air;
  private final Dice dice;
  private final Outing outing;
  private final Accelerometers accelerometers;
  private final Needs needs;
  private final Deque<Chapter> coming;
  private final List<Chapter> playing = new ArrayList<>();
  private Optional<Journey> played = Optional.empty();

  /** Trains the fault monitor, and signs the stage that will be swapped in. */
  Story(Backstage backstage, Airwaves air, long seed) throws BadInputException, IOException {
    this.air = air;
    dice = Dice.of(seed, "story");
    outing = Journey.outing(dice);
    accelerometers = new Accelerometers(backstage, seed);
    Path pki = backstage.folder().resolve("pki");
    Path stage = backstage.copyOf("org.wayguard.kalmanstage");
    backstage.run("pki", "init", pki);
    backstage.run("bundle", "sign", stage, "--pki", pki);
    Map<String, String> settings = new TreeMap<>(outing.settings(backstage.folder()));
    settings.put("vibration.model", accelerometers.model().toString());
    settings.put("map.vehicleLifetime", String.valueOf(CAM_LIFETIME));
    needs = new Needs(settings, air.trust(), List.of(pki));
    coming =
        new ArrayDeque<>(
            List.of(
                new HonestTraffic(),
                new Overtake(),
                new Ghost(),
                new Swap(stage),
                new BadLeader(),
                new Pedestrian(),
                new FailingDamper()));
  }

  @Override
  public Needs needs() {
    return needs;
  }

  @Override
  public void play(Venue venue, Narrator narrator) throws IOException, InterruptedException {
    Journey journey = new Journey(venue, outing, air, accelerometers, dice);
    played = Optional.of(journey);
    Operator operator = journey.operator();
    while (!(coming.isEmpty() && playing.isEmpty())) {
      if (operator.givesUp() || journey.second() > LONGEST) {
        giveUp(operator, narrator);
        return;
      }
      if (!coming.isEmpty() && coming.element().due(journey)) {
        Chapter next = coming.remove();
        narrator.announce(next.scene());
        next.begin(journey);
        playing.add(next);
      }
      journey.step().forEach(judgement -> playing.forEach(chapter -> chapter.judged(judgement)));
      if (operator.watch()
          && playing.stream().noneMatch(chapter -> chapter.explains(operator.causes()))) {
        narrator.note("brake", operator.interruption());
      }
      for (Chapter chapter : List.copyOf(playing)) {
        Optional<Result> result = chapter.watch(journey);
        if (result.isPresent()) {
          narrator.report(chapter.name(), result.get());
          playing.remove(chapter);
        }
      }
      operator.arm();
    }
  }

  private void giveUp(Operator operator, Narrator narrator) throws IOException {
    narrator.note(
        "brake", operator.givesUp() ? operator.surrender() : "The drive has taken too long.");
    playing.addAll(coming);
    for (Chapter chapter : playing) {
      narrator.report(
          chapter.name(), new Result(false, "The drive ended before this: " + chapter.scene()));
    }
  }

  @Override
  public void linger(Venue venue) throws InterruptedException {
    played.orElseThrow().step();
  }
}
