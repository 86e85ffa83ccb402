package org.wayguard.kalmanstage;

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

/** The Kalman stage as a service. */
@Component(configurationPid = KalmanStage.NAME)
@Designate(ocd = KalmanSettings.class)
public final class KalmanStage implements Stage {
  static final String NAME = "kalman";

  private volatile Examination examination;

  @Activate
  public KalmanStage(KalmanSettings settings) {
    examination = new Examination(settings);
  }

  @Modified
  void configure(KalmanSettings settings) {
    examination = new Examination(settings);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public int order() {
    return 300;
  }

  @Override
  public int stateVersion() {
    return 2;
  }

  @Override
  public Finding judge(Observation observation, Optional<StageState> state, Situation situation) {
    return examination.judge(observation, state, situation);
  }
}
