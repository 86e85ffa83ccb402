package org.wayguard.simulator.demo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayguard.api.ground.Brake;
import org.wayguard.api.ground.FaultMonitor;
import org.wayguard.api.ground.Health;
import org.wayguard.tables.Values;

/** The fault monitor finds a damper that has failed, and the brake stops the car. */
final class FailingDamper implements Chapter {
  private static final String REASON = "major-fault";

  /** The beat by which the car has passed the crossing, and is back near its speed. */
  private static final double BEGIN = Journey.MEETING + 1.5;

  private static final double END = BEGIN + 15;

  private OptionalDouble healthy = OptionalDouble.empty();
  private Optional<Health> major = Optional.empty();
  private double broken;
  private double found;

  @Override
  public String name() {
    return "damper";
  }

  @Override
  public String scene() {
    return "The car has been armed again, and its front left damper fails.";
  }

  @Override
  public boolean due(Journey journey) {
    return journey.beat() >= BEGIN;
  }

  @Override
  public void begin(Journey journey) {
    broken = journey.second();
    healthy =
        health(journey).filter(health -> health.status() == Health.Status.OK).stream()
            .mapToDouble(FailingDamper::highest)
            .findAny();
    journey.accelerometers().breakDamper();
  }

  @Override
  public boolean explains(List<String> causes) {
    return causes.contains(REASON);
  }

  @Override
  public Optional<Result> watch(Journey journey) {
    if (major.isEmpty()) {
      major = health(journey).filter(health -> health.status() == Health.Status.MAJOR);
      found = journey.second();
    }
    Brake.Status brake = journey.venue().application(Brake.class).brakeStatus();
    if (major.isPresent() && explains(brake.reasons()) && journey.lap().speed() == 0) {
      Health health = major.get();
      return Optional.of(
          Result.of(
              health.reason().isEmpty(),
              "After %.1f s the fault monitor said major (%s): T rose%s to %.0f. The brake stopped the car.",
              found - broken,
              health.reason().or(health::sensor).orElse("no sensor named"),
              healthy.isPresent()
                  ? String.format(Locale.ROOT, " from %.1f", healthy.getAsDouble())
                  : "",
              highest(health)));
    }
    return journey.beat() < END
        ? Optional.empty()
        : Optional.of(
            Result.of(
                false,
                "The car drove on, and the fault monitor says %s.",
                health(journey).map(health -> Values.code(health.status())).orElse("nothing")));
  }

  private static Optional<Health> health(Journey journey) {
    return journey.venue().application(FaultMonitor.class).health();
  }

  private static double highest(Health health) {
    return health.t().values().stream().mapToDouble(t -> t).max().orElse(0);
  }
}
