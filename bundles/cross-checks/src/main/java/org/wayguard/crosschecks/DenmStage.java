package org.wayguard.crosschecks;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.check.Stage;

/** The check of DENMs against CAMs as a service. */
@Component(service = Stage.class, configurationPid = DenmStage.NAME)
@Designate(ocd = DenmSettings.class)
public final class DenmStage extends CrossCheck {
  static final String NAME = "denm";

  @Activate
  public DenmStage(DenmSettings settings) {
    super(NAME, 430, DenmWitness.of(settings));
  }

  @Modified
  void configure(DenmSettings settings) {
    follow(DenmWitness.of(settings));
  }
}
