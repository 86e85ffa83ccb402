package org.wayguard.faultmonitor.live;

import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;
import org.wayguard.api.application.Application;
import org.wayguard.api.application.Handover;

/** The fault monitor as a service. */
@Component(configurationPid = VibrationSettings.PID)
@Designate(ocd = VibrationSettings.class)
public final class FaultMonitorApplication implements Application {
  private volatile VibrationSettings settings;

  @Activate
  public FaultMonitorApplication(VibrationSettings settings) {
    this.settings = settings;
  }

  @Modified
  void configure(VibrationSettings next) {
    settings = next;
  }

  @Override
  public String name() {
    return VibrationSettings.PID;
  }

  @Override
  public Instance start(Context context, Optional<Handover> predecessor) {
    return context
        .rig()
        .<Instance>map(rig -> Monitor.start(rig, () -> settings, predecessor))
        .orElseGet(() -> new Instance() {});
  }
}
