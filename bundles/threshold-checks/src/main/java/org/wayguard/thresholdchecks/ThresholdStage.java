package org.wayguard.thresholdchecks;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Finding;
import org.wayguard.api.check.Observation;
import org.wayguard.api.check.Situation;
import org.wayguard.api.check.Stage;
import org.wayguard.api.check.StageState;

/** The threshold checks as a service. */
@Component(configurationPid = ThresholdStage.NAME)
@Designate(ocd = ThresholdSettings.class)
public final class ThresholdStage implements Stage {
  static final String NAME = "threshold";

  private volatile ThresholdChecks checks;

  @Activate
  public ThresholdStage(ThresholdSettings settings) {
    checks = new ThresholdChecks(settings);
  }

  @Modified
  void configure(ThresholdSettings settings) {
    checks = new ThresholdChecks(settings);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int order() {
    return 100;
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    return checks.judge(observation, state, situation);
  }
}
