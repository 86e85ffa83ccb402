package org.example.speedlimit;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Reason;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;
import org.wayguard.api.message.Cam;

/** Finds a CAM erroneous when its sender has claimed too high a speed several times in a row. */
@Component(configurationPid = "speedLimit")
@Designate(ocd = SpeedLimitCheck.Limits.class)
public final class SpeedLimitCheck implements Stage {
  /** Users set these as {@code speedLimit.limit} and {@code speedLimit.patience}. */
  @ObjectClassDefinition
  public @interface Limits {
    @AttributeDefinition(
        description = "The highest speed on this site, in m/s.",
        min = "0",
        max = "200")
    double limit() default 13.9;

    @AttributeDefinition(description = "How many CAMs in a row may exceed it.", min = "0")
    int patience() default 2;
  }

  private volatile Limits limits;

  @Activate
  public SpeedLimitCheck(Limits limits) {
    this.limits = limits;
  }

  @Modified
  void modified(Limits next) {
    limits = next;
  }

  @Override
  public String name() {
    return "speedLimit";
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    if (!(observation.message() instanceof Cam cam) || cam.motion().speed().isEmpty()) {
      return Finding.abstain();
    }
    double speed = cam.motion().speed().getAsDouble();
    // The station keeps this count for each sender, so it outlives a swap of this bundle.
    double inARow = speed > limits.limit() ? state.map(last -> last.get(0)).orElse(0.0) + 1 : 0;
    Finding finding =
        inARow > limits.patience()
            ? Finding.erroneous(
                Reason.of(
                    "speeding",
                    "%.1f m/s, over %.1f m/s (speedLimit.limit)",
                    speed,
                    limits.limit()))
            : Finding.approved();
    return finding.remembering(StageState.of(inARow));
  }
}
