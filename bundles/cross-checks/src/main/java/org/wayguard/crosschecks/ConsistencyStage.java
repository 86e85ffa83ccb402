package org.wayguard.crosschecks;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Stage;

/** The consistency check as a service. */
@Component(service = Stage.class, configurationPid = ConsistencyStage.NAME)
@Designate(ocd = ConsistencySettings.class)
public final class ConsistencyStage extends CrossCheck {
  static final String NAME = "consistency";

  @Activate
  public ConsistencyStage(ConsistencySettings settings) {
    super(NAME, 400, Consistency.of(settings));
  }

  @Modified
  void configure(ConsistencySettings settings) {
    follow(Consistency.of(settings));
  }
}
