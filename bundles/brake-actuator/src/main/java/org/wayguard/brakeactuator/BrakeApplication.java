package org.wayguard.brakeactuator;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;

/** The brake actuator as a service. */
@Component(configurationPid = BrakeSettings.PID)
@Designate(ocd = BrakeSettings.class)
public final class BrakeApplication implements Application {
  private volatile Plan plan;

  @Activate
  public BrakeApplication(BrakeSettings settings) {
    plan = Plan.of(settings);
  }

  @Modified
  void configure(BrakeSettings settings) {
    plan = Plan.of(settings);
  }

  @Override
  public String name() {
    return BrakeSettings.PID;
  }

  /** First of all, so that no other application delays the vehicle's state. */
  @Override
  public int order() {
    return 50;
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return context
        .rig()
        .<Instance>map(rig -> Actuator.start(context, rig, () -> plan, predecessor))
        .orElseGet(() -> new Instance() {});
  }
}
