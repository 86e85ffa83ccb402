package org.wayguard.simulator.demo;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Traffic control stops the car short of a person. */
final class Pedestrian implements Chapter {
  private static final String REASON = "object-in-zone";

  /** Seconds that the car stands, for the person to leave the lane. */
  private static final double CROSSING = 3;

  private OptionalDouble brakedFrom = OptionalDouble.empty();

  @Override
  public String name() {
    return "pedestrian";
  }

  @Override
  public String scene() {
    return "Someone walks onto the road, in view of a mast. The car's driver sees nothing.";
  }

  @Override
  public boolean due(Journey journey) {
    return journey.beat() >= Journey.MEETING - 4.5;
  }

  @Override
  public boolean explains(List<String> causes) {
    return causes.contains(REASON);
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    Operator operator = journey.operator();
    if (brakedFrom.isEmpty() && !operator.released() && explains(operator.causes())) {
      brakedFrom = OptionalDouble.of(journey.lap().speed());
      journey.letPedestrianCross();
    }
    double gap = journey.lap().leastGap();
    if (brakedFrom.isPresent() && journey.lap().speed() == 0) {
      operator.holdFor(CROSSING);
      return Optional.of(
          Result.of(
              gap > 0,
              "Traffic control stopped the car (%s) from %.0f km/h, %.1f m short of the person.",
              operator.causesInWords(),
              3.6 * brakedFrom.getAsDouble(),
              gap));
    } else if (brakedFrom.isEmpty() && journey.beat() > Journey.MEETING) {
      journey.letPedestrianCross();
      return Optional.of(new Result(false, "Traffic control did not stop the car in time."));
    }
    return Optional.empty();
  }
}
