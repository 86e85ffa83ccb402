package org.wayguard.crosschecks;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Stage;

/** The hand-over as a service. It runs first, so that a rejected first CAM cannot evade it. */
@Component(service = Stage.class, configurationPid = HandoverStage.NAME)
@Designate(ocd = HandoverSettings.class)
public final class HandoverStage extends CrossCheck {
  static final String NAME = "handover";

  @Activate
  public HandoverStage(HandoverSettings settings) {
    super(NAME, 90, Succession.of(settings));
  }

  @Modified
  void configure(HandoverSettings settings) {
    follow(Succession.of(settings));
  }
}
