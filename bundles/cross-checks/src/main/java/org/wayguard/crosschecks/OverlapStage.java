package org.wayguard.crosschecks;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Stage;

/** The overlap check as a service. */
@Component(service = Stage.class, configurationPid = OverlapStage.NAME)
@Designate(ocd = OverlapSettings.class)
public final class OverlapStage extends CrossCheck {
  static final String NAME = "overlap";

  @Activate
  public OverlapStage(OverlapSettings settings) {
    super(NAME, 410, Overlap.of(settings));
  }

  @Modified
  void configure(OverlapSettings settings) {
    follow(Overlap.of(settings));
  }
}
