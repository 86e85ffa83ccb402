package org.wayguard.surroundings;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;

/** The monitoring of surroundings as a service. */
@Component
public final class SurroundingsApplication implements Application {
  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<ConfiguredSensor> sensors = List.of();

  @Override
  public String name() {
    return "surroundings";
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return context
        .rig()
        .<Instance>map(
            rig -> new Surroundings(rig, () -> ConfiguredSensor.byId(sensors), predecessor))
        .orElseGet(() -> new Instance() {});
  }
}
