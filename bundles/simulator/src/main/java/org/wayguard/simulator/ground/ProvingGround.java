package org.wayguard.simulator.ground;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayguard.api.command.Terminal;
import org.wayguard.api.data.BadInputException;
import org.wayguard.api.data.Fields;
import org.wayguard.api.settings.Settings;
import org.wayguard.api.station.Station;
import org.wayguard.tables.Format;
import org.wayguard.tables.RowWriter;
import org.wayguard.tables.Values;

/** Lists and runs the closed-loop scenarios, for {@code wayguard simulate}. */
public final class ProvingGround {
  /** m/s: 80 km/h, rounded up as people type it. */
  private static final double MAX_SPEED = 22.3;

  /** A name for one scenario, or for several. */
  private record Choice(String description, List<GroundScenario> scenarios) {}

  private final Station station;
  private final Settings settings;

  public ProvingGround(Station station, Settings settings) {
    this.station = station;
    this.settings = settings;
  }

  /** Each name that {@link #run} takes. */
  public static SortedMap<String, String> descriptions() {
    SortedMap<String, String> all = new TreeMap<>();
    choices().forEach((name, choice) -> all.put(name, "Closed loop: " + choice.description()));
    return all;
  }

  private static Map<String, Choice> choices() {
    Map<String, Choice> all = new HashMap<>();
    for (GroundScenario scenario : GroundScenario.values()) {
      all.put(Values.code(scenario), new Choice(scenario.description(), List.of(scenario)));
    }
    Map<Boolean, List<GroundScenario>> sensed =
        Stream.of(GroundScenario.values())
            .collect(Collectors.partitioningBy(GroundScenario::sensed));
    all.put(
        "proving-ground",
        new Choice("All scenarios but the sensed ones", requireNonNull(sensed.get(false))));
    all.put(
        "test-plan",
        new Choice("All sensed scenarios, from raw sensor data", requireNonNull(sensed.get(true))));
    return all;
  }

  /**
   * Prints a row for each scenario of that name, each speed and each of {@code count} seeds.
   *
   * @param speeds m/s; without any, each seed draws its own
   * @return the exit status: 1 if a drive did not end as it should
   */
  public int run(
      String name, List<Double> speeds, long seed, int count, Format format, Terminal terminal)
      throws BadInputException, IOException {
    List<OptionalDouble> wanted = checked(speeds);
    List<GroundScenario> scenarios = requireNonNull(choices().get(name)).scenarios();
    int total = scenarios.size() * wanted.size() * count;
    int done = 0;
    int failed = 0;
    try (RowWriter rows = RowWriter.open(format, terminal.out(), Trial.COLUMNS)) {
      for (GroundScenario scenario : scenarios) {
        for (OptionalDouble speed : wanted) {
          for (int i = 0; i < count; i++) {
            Trial.Result result = Trial.run(scenario.draw(seed + i, speed), station, settings);
            rows.write(Fields.of("scenario", scenario).and("seed", seed + i).and(result.row()));
            failed += result.passed() ? 0 : 1;
            done++;
            if (terminal.interactive() && total > 1) {
              terminal.err().print("\rdrive " + done + " of " + total + (done < total ? "" : "\n"));
            }
          }
        }
      }
    } finally {
      settings.adopt(Map.of());
    }
    if (failed > 0) {
      terminal
          .err()
          .println("wayguard: " + failed + " of " + total + " drives did not end as expected");
    }
    return failed > 0 ? 1 : 0;
  }

  private static List<OptionalDouble> checked(List<Double> speeds) throws BadInputException {
    for (double speed : speeds) {
      if (!(speed >= GroundScenario.LEAST_SPEED && speed <= MAX_SPEED)) {
        throw new BadInputException("speed must be from 2 to 22.22 m/s (80 km/h), not " + speed);
      }
    }
    return speeds.isEmpty()
        ? List.of(OptionalDouble.empty())
        : speeds.stream().map(OptionalDouble::of).toList();
  }
}
