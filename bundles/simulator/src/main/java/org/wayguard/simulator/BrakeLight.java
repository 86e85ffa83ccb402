package org.wayguard.simulator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.wayguard.api.message.ActionId;
import org.wayguard.api.message.Cause;
import org.wayguard.api.message.Denm;
import org.wayguard.api.message.Message;

/** The electronic emergency brake light: a DENM, updated on each fix while hard braking lasts. */
final class BrakeLight implements Facility {
  /** dangerousSituation, emergencyElectronicBrakeEngaged, in TS 102 894-2. */
  private static final Cause CAUSE = new Cause(99, 1, OptionalInt.of(3));

  /** m/s² */
  private static final double HARD_BRAKING = -4;

  /** Seconds. */
  private static final double VALIDITY = 2;

  /** Metres. */
  private static final double RELEVANCE = 500;

  @Override
  public List<Message> messages(Pseudonym sender, Navigation navigation) {
    Vehicle vehicle = sender.vehicle();
    return navigation.fixes(sender.from(), sender.to()).stream()
        .filter(fix -> vehicle.course().at(fix.second()).acceleration() <= HARD_BRAKING)
        .<Message>map(
            fix ->
                new Denm(
                    sender.station(),
                    vehicle.body().type(),
                    new ActionId(sender.station(), 1),
                    fix.time(),
                    fix.time(),
                    VALIDITY,
                    Optional.empty(),
                    Optional.of(CAUSE),
                    fix.motion(),
                    OptionalDouble.of(RELEVANCE),
                    navigation.path(fix, Double.NEGATIVE_INFINITY)))
        .toList();
  }
}
