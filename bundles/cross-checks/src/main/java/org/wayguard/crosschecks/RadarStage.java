package org.wayguard.crosschecks;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Stage;

/** The radar check as a service. */
@Component(service = Stage.class, configurationPid = RadarStage.NAME)
@Designate(ocd = RadarSettings.class)
public final class RadarStage extends CrossCheck {
  static final String NAME = "radar";

  @Activate
  public RadarStage(RadarSettings settings) {
    super(NAME, 420, RadarWitness.of(settings));
  }

  @Modified
  void configure(RadarSettings settings) {
    follow(RadarWitness.of(settings));
  }
}
