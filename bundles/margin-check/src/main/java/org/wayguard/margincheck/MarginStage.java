package org.wayguard.margincheck;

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

/** The margin check as a service. */
@Component(configurationPid = MarginStage.NAME)
@Designate(ocd = MarginSettings.class)
public final class MarginStage implements Stage {
  static final String NAME = "margin";

  private volatile Margin margin;

  @Activate
  public MarginStage(MarginSettings settings) {
    margin = Margin.of(settings);
  }

  @Modified
  void configure(MarginSettings settings) {
    margin = Margin.of(settings);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int order() {
    return 200;
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    return margin.judge(observation, state, situation);
  }
}
