package org.wayguard.simulator;

import java.util.SortedMap;
import java.util.TreeMap;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.Values;

/** The scenarios, each with the script that draws its scene. */
enum Scenario {
  FOLLOWING("Vehicles follow one another through gentle changes of speed", Cruising::following),
  FLANKING("A vehicle in the next lane passes another", Cruising::flanking),
  PSEUDONYM_CHANGE(
      "The vehicle ahead changes its id, address and certificate", Cruising::pseudonymChange),
  OVERTAKING("A vehicle closes in, changes lane and passes", Overtaking::free),
  BLOCKED_OVERTAKING(
      "A vehicle closes in, finds the next lane taken and brakes hard", Overtaking::blocked),
  EMERGENCY_BRAKE("A vehicle ahead brakes hard and sends the DENM", FullBrake::real),
  GHOST_BRAKE("Attack: a vehicle that is not there fakes a full brake ahead", FullBrake::faked),
  INTERSECTION("A crossing vehicle, heard from far, is on a collision course", Crossing::real),
  GHOST_CROSSING(
      "Attack: a vehicle that is not there races towards the intersection", Crossing::faked),
  GCDC_MERGE(
      "Two platoons pair up, and the ego merges behind a good leader", PlatoonMerge::merging),
  GCDC_MERGE_LATE("The ego makes a gap for a vehicle whose positions are late", PlatoonMerge::late),
  GCDC_MERGE_JUMPING(
      "The ego's forward partner has a position that jumps by 80 m", PlatoonMerge::jumping);

  /** Draws a scene. It keeps no state. */
  private interface Script {
    Scene draw(Dice dice);
  }

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
  private final Script script;

  Scenario(String description, Script script) {
    this.description = description;
    this.script = script;
  }

  static Scenario named(String name) throws BadInputException {
    for (Scenario scenario : values()) {
      if (scenario.word().equals(name)) {
        return scenario;
      }
    }
    throw new BadInputException("no scenario '" + name + "'; there are " + words());
  }

  static String words() {
    return String.join(", ", descriptions().keySet());
  }

  static SortedMap<String, String> descriptions() {
    SortedMap<String, String> all = new TreeMap<>();
    for (Scenario scenario : values()) {
      all.put(scenario.word(), scenario.description);
    }
    return all;
  }

  Dice dice(long seed) {
    return Dice.of(seed, word());
  }

  Scene draw(Dice dice) {
    return script.draw(dice);
  }

  private String word() {
    return Values.code(this);
  }
}
